--
-- PostgreSQL database dump
--

\restrict wSnowFAZTC6P6PRnHdYCohTVkOGICAXvROIZfQk7QnfR8dUfS1nKfonMn3sULhV

-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: refuse_audit_change(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.refuse_audit_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN RAISE EXCEPTION 'the audit log is append-only'; END $$;


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: accounts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.accounts (
    id uuid NOT NULL,
    site_id uuid NOT NULL,
    handle bytea,
    site_key bytea,
    issued_generation bigint,
    proved_generation bigint,
    username text,
    password_recipe text,
    password_digest bytea,
    status text NOT NULL,
    awaits_first_login boolean NOT NULL,
    credential bigint NOT NULL,
    revision bigint NOT NULL,
    created_at bigint NOT NULL,
    expires_at bigint,
    lapses_at bigint,
    reinstated_until bigint,
    last_login_at bigint
);


--
-- Name: audit; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.audit (
    id uuid NOT NULL,
    at bigint NOT NULL,
    tenant_id uuid,
    site_id uuid,
    actor text NOT NULL,
    action text NOT NULL,
    subject_id uuid,
    detail text NOT NULL
);


--
-- Name: certificates; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.certificates (
    id uuid NOT NULL,
    site_id uuid NOT NULL,
    fingerprint bytea NOT NULL,
    active_fingerprint bytea,
    pinned boolean NOT NULL,
    may_reenrol boolean NOT NULL,
    not_before bigint NOT NULL,
    expires_at bigint NOT NULL,
    created_at bigint NOT NULL,
    revoked_at bigint
);


--
-- Name: changes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.changes (
    revision bigint NOT NULL,
    changes text NOT NULL
);


--
-- Name: console_sessions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.console_sessions (
    id uuid NOT NULL,
    member_id uuid NOT NULL,
    digest bytea NOT NULL,
    signed_in_at bigint NOT NULL,
    used_at bigint NOT NULL,
    expires_at bigint NOT NULL
);


--
-- Name: counters; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.counters (
    key bytea NOT NULL,
    count bigint NOT NULL,
    changed_at bigint NOT NULL,
    expires_at bigint NOT NULL
);


--
-- Name: data_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.data_keys (
    id uuid NOT NULL,
    owner_id uuid NOT NULL,
    purpose text NOT NULL,
    key_id bigint NOT NULL,
    sealed bytea NOT NULL,
    is_pending boolean NOT NULL,
    created_at bigint NOT NULL,
    expires_at bigint
);


--
-- Name: hsm_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.hsm_keys (
    label text NOT NULL,
    owner_id uuid NOT NULL,
    kind text NOT NULL,
    generation bigint NOT NULL,
    public_key text,
    created_at bigint NOT NULL,
    retired_at bigint,
    check_value bytea,
    backed_up_at bigint
);


--
-- Name: installation; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.installation (
    id integer NOT NULL,
    label_prefix text NOT NULL,
    ca_certificate bytea NOT NULL,
    revision bigint NOT NULL,
    created_at bigint NOT NULL
);


--
-- Name: invitations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.invitations (
    id uuid NOT NULL,
    site_id uuid NOT NULL,
    digest bytea NOT NULL,
    certificate_id uuid,
    account_id uuid,
    names_account boolean NOT NULL,
    expires_at bigint NOT NULL,
    invited_by uuid,
    is_taken_up boolean DEFAULT false NOT NULL
);


--
-- Name: login_host; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.login_host (
    id integer NOT NULL,
    host text NOT NULL
);


--
-- Name: member_invitations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.member_invitations (
    id uuid NOT NULL,
    tenant_id uuid,
    name text NOT NULL,
    username text NOT NULL,
    role text NOT NULL,
    digest bytea NOT NULL,
    member_id uuid,
    invited_by uuid,
    created_at bigint NOT NULL,
    expires_at bigint NOT NULL
);


--
-- Name: members; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.members (
    id uuid NOT NULL,
    tenant_id uuid,
    name text NOT NULL,
    username text NOT NULL,
    role text NOT NULL,
    password_recipe text NOT NULL,
    password_digest bytea NOT NULL,
    totp_secret bytea NOT NULL,
    totp_step bigint NOT NULL,
    recovery_codes text NOT NULL,
    credential bigint NOT NULL,
    created_at bigint NOT NULL,
    last_sign_in_at bigint
);


--
-- Name: oidc_clients; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.oidc_clients (
    id uuid NOT NULL,
    site_id uuid NOT NULL,
    name text NOT NULL,
    secret_digest bytea,
    redirect_uris text NOT NULL,
    post_logout_redirect_uris text NOT NULL,
    require_pkce boolean NOT NULL,
    created_at bigint NOT NULL
);


--
-- Name: oidc_grants; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.oidc_grants (
    id uuid NOT NULL,
    client_id uuid NOT NULL,
    session_id uuid NOT NULL,
    redirect_uri text NOT NULL,
    code_challenge text,
    nonce text,
    has_profile boolean NOT NULL,
    expires_at bigint NOT NULL
);


--
-- Name: oidc_sessions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.oidc_sessions (
    id uuid NOT NULL,
    site_id uuid NOT NULL,
    digest bytea NOT NULL,
    method text NOT NULL,
    address text,
    request_id uuid NOT NULL
);


--
-- Name: oidc_tokens; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.oidc_tokens (
    digest bytea NOT NULL,
    grant_id uuid NOT NULL,
    kind text NOT NULL,
    spent boolean NOT NULL,
    expires_at bigint NOT NULL
);


--
-- Name: quotas; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.quotas (
    tenant_id uuid NOT NULL,
    limits text NOT NULL
);


--
-- Name: seaql_migrations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.seaql_migrations (
    version character varying NOT NULL,
    applied_at bigint NOT NULL
);


--
-- Name: sessions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sessions (
    id uuid NOT NULL,
    account_id uuid NOT NULL,
    created_at bigint NOT NULL,
    expires_at bigint NOT NULL,
    key_id bigint
);


--
-- Name: site_logos; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.site_logos (
    site_id uuid NOT NULL,
    png bytea NOT NULL
);


--
-- Name: sites; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sites (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    name text NOT NULL,
    origins text NOT NULL,
    policy text NOT NULL,
    check_provider text,
    generation bigint NOT NULL,
    next_rotation_at bigint,
    created_at bigint NOT NULL,
    pending_key text,
    deleted_at bigint,
    colour text,
    logo_hash text
);


--
-- Name: spent; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.spent (
    id bytea NOT NULL
);


--
-- Name: statistics; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.statistics (
    site_id uuid NOT NULL,
    hour bigint NOT NULL,
    logins bigint NOT NULL,
    failures bigint NOT NULL,
    renewals bigint NOT NULL
);


--
-- Name: tenants; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tenants (
    id uuid NOT NULL,
    name text NOT NULL,
    created_at bigint NOT NULL,
    deleted_at bigint
);


--
-- Name: tokens; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tokens (
    id uuid NOT NULL,
    tenant_id uuid,
    name text NOT NULL,
    digest bytea NOT NULL,
    created_at bigint NOT NULL
);


--
-- Name: turns; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.turns (
    key bytea NOT NULL,
    holder uuid NOT NULL,
    address bytea,
    expires_at bigint NOT NULL
);


--
-- Name: vault_locators; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.vault_locators (
    id uuid NOT NULL,
    vault_id uuid NOT NULL
);


--
-- Name: vault_totals; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.vault_totals (
    id integer NOT NULL,
    vaults bigint NOT NULL,
    newest_bytes bigint NOT NULL,
    old_bytes bigint NOT NULL
);


--
-- Name: vault_versions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.vault_versions (
    id uuid NOT NULL,
    vault_id uuid NOT NULL,
    version bigint NOT NULL,
    saved_on bigint NOT NULL,
    keyring bytea NOT NULL
);


--
-- Name: vaults; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.vaults (
    id uuid NOT NULL,
    version bigint NOT NULL,
    token_digest bytea NOT NULL,
    phrase bytea NOT NULL,
    positions bytea NOT NULL,
    recovery_digest bytea NOT NULL,
    access_box bytea NOT NULL,
    passphrase_box bytea NOT NULL,
    newest_bytes bigint DEFAULT 0 NOT NULL,
    old_bytes bigint DEFAULT 0 NOT NULL
);


--
-- Data for Name: accounts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.accounts (id, site_id, handle, site_key, issued_generation, proved_generation, username, password_recipe, password_digest, status, awaits_first_login, credential, revision, created_at, expires_at, lapses_at, reinstated_until, last_login_at) FROM stdin;
01a2ae49-771d-7553-9e53-74e3ac62b98d	01a2ae49-74b7-7640-9d75-990d5f3b3463	\\xbfe2733348f5be6e4faaa6dd7727340da9cbddd1efd524bc6bbca9fc255c8022	\\x000000016ff357c3a4034fbddaecfe97ff0c7b800842b42ba5de5f37010393c665421374375cf28c89e440dff149963a	1	1	\N	\N	\N	active	f	1	1	1798220379932	\N	\N	\N	1798220379949
01a2ae49-77fc-7636-a317-018f4bfef325	01a2ae49-74b7-7640-9d75-990d5f3b3463	\\x3ee768fb0f9f7bbfef21515eee3b787e897d049eb8a45db9ef6a6d8a2503caf1	\\x00000001f36355111a2d5bdcb2840272180fe87d788a9bab05db4bb68e96651de790f4ada16e029ad1a9e65ab56055d5	1	1	\N	\N	\N	active	f	1	1	1798220380155	\N	\N	\N	1798220380176
01a2ae49-7a69-7688-a71d-8ba879a87042	01a2ae49-74b7-7640-9d75-990d5f3b3463	\N	\N	\N	\N	cleo	raw$bcrypt$c=4,l=23$2F9s7EhIKO-QDWF1En25hg	\\x3b25d855cfdb79094d8347089e391ac1	active	f	1	1	1798220380777	\N	\N	\N	\N
01a2ae49-7ab2-731f-aff7-12dc808668bf	01a2ae49-74b7-7640-9d75-990d5f3b3463	\N	\N	\N	\N	ben	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$LbfynDm-7sIq8y7_-vF0Hg	\\x366774c96508378f7be89a8ccab1fff8	active	f	1	1	1798220380850	\N	\N	\N	\N
01a2ae49-7c25-77a8-a625-43510ee6d562	01a2ae49-74b7-7640-9d75-990d5f3b3463	\\x1d73746b807c967dddecaf1bc3d6c32a1465195692dd944528c65c1841785dab	\\x00000001b0b534f71e3890cb28418f68ac51637ed7211308481ef52a7d5c06605a0ae9ea3b46409c0cc85008d89436ab	1	1	\N	\N	\N	active	f	1	1	1798220381220	\N	\N	\N	1798220381235
01a2ae49-8390-7097-b1b6-5a99a349a8bd	01a2ae49-74b7-7640-9d75-990d5f3b3463	\\xa13e6821b2cd54259d9037b2317b0e52e4edcdace82b88711ae7c36d356130ed	\\x000000011aaf964fa318ea1309278e9b43ae1460d306e35d67fc8afd3ccb4f81caa2b80f9d360a21d4906bc3f86ec141	1	1	\N	\N	\N	active	f	1	1	1798220383118	\N	\N	\N	1798220383131
01a2ae49-83c7-71c0-81fa-29f1dea37d13	01a2ae49-74b7-7640-9d75-990d5f3b3463	\N	\N	\N	\N	emil	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$3JbU5nMzvsUNNgpjuZJbFw	\\xd278b4047a1a9716afe9767cf4812ae2	active	f	1	1	1798220383175	\N	\N	\N	1798220383267
01a2ae49-8485-7352-9e2d-8f07522bbe6d	01a2ae49-74b7-7640-9d75-990d5f3b3463	\\x46d8fcb601e9cc559943d89087449b30a89d43123a27b51a13085a70de71153d	\\x00000001b8a2af43f361da0f8f94544d58fe5b41ec04edf028c2206dfce69f642d392d779a172d32083ccfe5c3f78ad8	1	1	\N	\N	\N	active	f	1	1	1798220383358	\N	\N	\N	1798220383381
\.


--
-- Data for Name: audit; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.audit (id, at, tenant_id, site_id, actor, action, subject_id, detail) FROM stdin;
01a2ae49-726a-713d-a505-89ca271e6ca5	1798220378730	\N	\N	init	installation.create	\N	{}
01a2ae49-726c-7796-97d2-a28dc8dd37cb	1798220378732	\N	\N	init	member.invite	01a2ae49-726b-70c7-a3b2-4d687266268f	{"name":"operator","role":"operator"}
01a2ae49-749d-7410-960b-5f09fa1b076d	1798220379293	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	\N	token 01a2ae49-723d-75a6-b6b6-24941baaf368 (first operator token)	tenant.create	\N	{"name":"Tenant 068b389c-bb43-4b5c-8ac6-eb01d122837b"}
01a2ae49-74ac-73bc-ad3e-0bd12ef7d21c	1798220379308	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	\N	token 01a2ae49-723d-75a6-b6b6-24941baaf368 (first operator token)	token.create	01a2ae49-74a5-734d-b2ba-ebadf0092e7c	{"name":"tests"}
01a2ae49-74d6-7631-80b4-9da697776850	1798220379350	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	01a2ae49-74b7-7640-9d75-990d5f3b3463	token 01a2ae49-74a5-734d-b2ba-ebadf0092e7c (tests)	site.create	\N	{"name":"Shop e0ebc814-f14a-458e-8855-6f49a6205119","origins":["https://shop.example"]}
01a2ae49-74ed-71ce-9181-9f4d1dae30c9	1798220379373	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	01a2ae49-74b7-7640-9d75-990d5f3b3463	token 01a2ae49-74a5-734d-b2ba-ebadf0092e7c (tests)	certificate.issue	01a2ae49-74ea-7653-9b31-3fee797af813	{"fingerprint":"3748fbac0a06de4e30d10c5f4bf14ad0de792f7ec1a38079abf61a4c32b5da1d","may_reenrol":true}
01a2ae49-7501-72bc-a262-a8687f2e2aac	1798220379393	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	01a2ae49-74b7-7640-9d75-990d5f3b3463	token 01a2ae49-74a5-734d-b2ba-ebadf0092e7c (tests)	site.change_policy	\N	{"after":{"auto_reinstate":true,"bind_sessions":false,"guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":true,"human_check_probability":1e-12,"max_active_keys":3,"max_keys":12,"open_signup":true,"password_login":true,"rotation_interval_days":30,"session_lifetime_seconds":28800},"before":{"auto_reinstate":true,"bind_sessions":false,"guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":false,"human_check_probability":0.05,"max_active_keys":3,"max_keys":12,"open_signup":false,"password_login":false,"rotation_interval_days":30,"session_lifetime_seconds":28800}}
01a2ae49-7a72-7187-bd39-334429655397	1798220380786	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	\N	token 01a2ae49-723d-75a6-b6b6-24941baaf368 (first operator token)	member.invite	01a2ae49-7a6f-74e6-823c-067327f6171c	{"name":"dana","role":"owner"}
01a2ae49-7aad-734d-b6d4-ce0d4b985e90	1798220380845	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	\N	member 01a2ae49-7a7b-7340-87cf-9e12f394ef1c (dana)	member.join	01a2ae49-7a7b-7340-87cf-9e12f394ef1c	{"invitation":"01a2ae49-7a6f-74e6-823c-067327f6171c","role":"owner"}
01a2ae49-7adc-72ba-8723-1759e245c718	1798220380892	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	01a2ae49-74b7-7640-9d75-990d5f3b3463	token 01a2ae49-74a5-734d-b2ba-ebadf0092e7c (tests)	client.create	01a2ae49-7ada-70df-a80c-629904c13fb6	{"name":"Forum","post_logout_redirect_uris":[],"redirect_uris":["https://shop.example/callback"],"require_pkce":true}
01a2ae49-83fc-7090-9e10-7d04e765e27f	1798220383228	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	01a2ae49-74b7-7640-9d75-990d5f3b3463	token 01a2ae49-74a5-734d-b2ba-ebadf0092e7c (tests)	account.grant_device	01a2ae49-83c7-71c0-81fa-29f1dea37d13	{}
01a2ae49-8434-740e-b883-a08f414c0c42	1798220383284	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	01a2ae49-74b7-7640-9d75-990d5f3b3463	token 01a2ae49-74a5-734d-b2ba-ebadf0092e7c (tests)	client.create	01a2ae49-8430-7255-8861-e35cfd401a09	{"name":"Forum","post_logout_redirect_uris":["https://shop.example/goodbye?from=login"],"redirect_uris":["https://shop.example/callback"],"require_pkce":true}
01a2ae49-84a6-764a-b983-cb26c2ce5938	1798220383399	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	\N	token 01a2ae49-723d-75a6-b6b6-24941baaf368 (first operator token)	member.invite	01a2ae49-849e-7345-a253-1ce068a6c2ae	{"name":"fay","role":"owner"}
01a2ae49-84b0-73b2-b0af-510206404816	1798220383408	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	\N	token 01a2ae49-723d-75a6-b6b6-24941baaf368 (first operator token)	member.invite	01a2ae49-84ac-726f-bc0e-eb2140d1a5b2	{"name":"gus","role":"owner"}
01a2ae49-84f3-7676-be15-7981cfac8846	1798220383475	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	\N	member 01a2ae49-84bd-7198-b085-6acb72465e0b (gus)	member.join	01a2ae49-84bd-7198-b085-6acb72465e0b	{"invitation":"01a2ae49-84ac-726f-bc0e-eb2140d1a5b2","role":"owner"}
01a2ae49-84fc-7371-8676-9880ded5e23c	1798220383484	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	01a2ae49-74b7-7640-9d75-990d5f3b3463	token 01a2ae49-74a5-734d-b2ba-ebadf0092e7c (tests)	account.grant_device	01a2ae49-83c7-71c0-81fa-29f1dea37d13	{}
01a2ae49-8505-7786-9004-6ac3af80cadf	1798220383493	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	01a2ae49-74b7-7640-9d75-990d5f3b3463	certificate 01a2ae49-74ea-7653-9b31-3fee797af813	invitation.create	01a2ae49-8485-7352-9e2d-8f07522bbe6d	{"invitation":"01a2ae49-8503-7032-9c41-36a726cafa60"}
01a2ae49-850c-735a-ae88-c66e8159719d	1798220383500	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	01a2ae49-74b7-7640-9d75-990d5f3b3463	certificate 01a2ae49-74ea-7653-9b31-3fee797af813	invitation.create	\N	{"invitation":"01a2ae49-850a-7647-9faa-41666f214d16"}
01a2ae49-8535-745d-b54c-90df7117de25	1798220383541	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	01a2ae49-74b7-7640-9d75-990d5f3b3463	token 01a2ae49-74a5-734d-b2ba-ebadf0092e7c (tests)	site.rotate	\N	{"destroyed":[],"generation":2}
\.


--
-- Data for Name: certificates; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.certificates (id, site_id, fingerprint, active_fingerprint, pinned, may_reenrol, not_before, expires_at, created_at, revoked_at) FROM stdin;
01a2ae49-74ea-7653-9b31-3fee797af813	01a2ae49-74b7-7640-9d75-990d5f3b3463	\\x3748fbac0a06de4e30d10c5f4bf14ad0de792f7ec1a38079abf61a4c32b5da1d	\\x3748fbac0a06de4e30d10c5f4bf14ad0de792f7ec1a38079abf61a4c32b5da1d	f	t	1798216779000	1869500379000	1798220379370	\N
\.


--
-- Data for Name: changes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.changes (revision, changes) FROM stdin;
1	[{"site":"01a2ae49-74b7-7640-9d75-990d5f3b3463"}]
2	["certificates"]
3	[{"site":"01a2ae49-74b7-7640-9d75-990d5f3b3463"}]
4	[{"session":"01a2ae49-83b8-73f8-9a17-adbd8db1487d"}]
5	[{"site":"01a2ae49-74b7-7640-9d75-990d5f3b3463"}]
6	[{"site":"01a2ae49-74b7-7640-9d75-990d5f3b3463"}]
\.


--
-- Data for Name: console_sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.console_sessions (id, member_id, digest, signed_in_at, used_at, expires_at) FROM stdin;
01a2ae49-7aad-734d-b6d4-ce0c57eac812	01a2ae49-7a7b-7340-87cf-9e12f394ef1c	\\xeae8c0bd5c502b150b953a7d60db81cfcdf2b85c04074fef0f5e51855a228d3e	1798220380845	1798220380845	1798263580845
01a2ae49-84f2-753b-841b-507e07cea540	01a2ae49-84bd-7198-b085-6acb72465e0b	\\xe528038143473392c4458e537aac9d9a4ba99f7048f282380fa1b89947e83e3f	1798220383474	1798220383474	1798263583474
\.


--
-- Data for Name: counters; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.counters (key, count, changed_at, expires_at) FROM stdin;
\\xa09263f650df5456d8623307ac578c3a	2	1798220381806	1798220980710
\\x5ddb38d299d657f02fa77ca7b7bd7bd0	0	1798220383267	1798306783267
\.


--
-- Data for Name: data_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.data_keys (id, owner_id, purpose, key_id, sealed, is_pending, created_at, expires_at) FROM stdin;
01a2ae49-7265-70e7-ad19-09f0e0669a00	00000000-0000-0000-0000-000000000000	sealing	1	\\xc24f45c0662c9947310123fde6ed1a2da32ed246fd49963149fbb30ad238df42df9276cfd93081bf8bac3fb672e7ff9868e8a559bf92d9239c188def	f	1798220378657	\N
01a2ae49-7265-70e7-ad19-09f1483e90a3	00000000-0000-0000-0000-000000000000	challenge	1	\\x3d9225fc087537a5509673d71e9ce1541e1d5a7f789bc736a2a43414bd6e52b9960292cdc31a7b19c683cf4d44dffa361ac8703e3f592acc57da4ec8	f	1798220378657	\N
01a2ae49-7265-70e7-ad19-09f25d9f06c2	00000000-0000-0000-0000-000000000000	session	1	\\x983d85c740baa2d4099136d15bcfa3a2573dd859587c0bc81274f52b6936645e39ab387a93aabed2b526923ad414a92dd2338eb74ada0e3295157743	f	1798220378657	\N
01a2ae49-7265-70e7-ad19-09f3684a164f	00000000-0000-0000-0000-000000000000	device	1	\\x3ccb4715f020d1a7e0e9b7f3fd051571dfdc1144e2c2d3c710282261fda3335387c80d3a033e3fbcbd3dde40d21418b89569dfd9a8050f3a2537859f	f	1798220378657	\N
01a2ae49-7265-70e7-ad19-09f4f0a12ce3	00000000-0000-0000-0000-000000000000	ticket	1	\\x5e91b91c940ef52256f5c23ea0f6dddb948093be371864f80fe49619a06008186a02fc5b34145f95f69e0926c09ece14f48ba4b9e983245b86b00904	f	1798220378657	\N
01a2ae49-7265-70e7-ad19-09f50a21172e	00000000-0000-0000-0000-000000000000	guard	1	\\xdf84489b61f6a91338c4be87a91bf66e75b6b35dc696da53efbc98b24b17010d8d4c23a2783b24360875d50f08bc4d4d70b9257a827a786a6970af4e	f	1798220378657	\N
01a2ae49-74be-7157-9dc6-24754a75efcb	01a2ae49-74b7-7640-9d75-990d5f3b3463	sealing	1	\\x6852a5d5589a6fa16c25253b66f32a414814251d45cde10e0326edba6d2267eeba5f28424ca56ea9007ea93e8413d8e1b0c0b08a930f740e71a41740	f	1798220379319	\N
01a2ae49-74be-7157-9dc6-247690ae4faa	01a2ae49-74b7-7640-9d75-990d5f3b3463	challenge	1	\\xb50979540f2d380570debc8fdebcf755ddeeb84885b9db32250d60ebb5370059540f966bc1f652f2daa98f9b0cef42da93d2ef214d30f20da0ac9520	f	1798220379319	\N
01a2ae49-74be-7157-9dc6-24772b3083a4	01a2ae49-74b7-7640-9d75-990d5f3b3463	session	1	\\xad91e03fa52a5fb0534a3e4789b5a0cb48b175b564f91ad308eb1c4ceb55533edb664b5053ddec08ba7a2d461c03abf10e806b51a0e1e991495d8789	f	1798220379319	\N
01a2ae49-74be-7157-9dc6-2478cf179183	01a2ae49-74b7-7640-9d75-990d5f3b3463	device	1	\\xf2bfc06950f3f59d535916f0200c94685e234e09eeea1447b87d6035900724c8242a1608977a41f01a30deb82a0b0bd172d8ff872f881a26fd0132ab	f	1798220379319	\N
01a2ae49-74be-7157-9dc6-24790eeeaee7	01a2ae49-74b7-7640-9d75-990d5f3b3463	ticket	1	\\x656f978f7e97d17c476df442a22023db4b5a729cd3ce1c71d891ce6550200ed23c4ba82dea836c9dce60ae7daaee1eb3a2a94b023ecef03c574a8d06	f	1798220379319	\N
01a2ae49-74be-7157-9dc6-247a2f1eb1c2	01a2ae49-74b7-7640-9d75-990d5f3b3463	guard	1	\\xf53d20411b153eb8951e53b1125d729b2f0d0d5d58274aaf7352500699cc5154880fd17e69792af442be1ad4d8300ad14e4b589e8603e3fbd14d7ef8	f	1798220379319	\N
\.


--
-- Data for Name: hsm_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.hsm_keys (label, owner_id, kind, generation, public_key, created_at, retired_at, check_value, backed_up_at) FROM stdin;
hk-662bce-r0000000000000000-1-4038	00000000-0000-0000-0000-000000000000	root	1	\N	1798220378657	\N	\\xc3c01b69d8f705d57bf1beae0482c86a	1798220383663
hk-662bce-c0000000000000000-1-ca2e	00000000-0000-0000-0000-000000000000	authority	1	{"kty":"EC","x":"kcH9lIHIDIHLx_Hqc-ZQHvYfniTNvqUyvv1hIgTPsxo","y":"-5x7fNGENISzUK0kmKhp6fb4BSKNgkWgfWczxDfBmiI"}	1798220378657	\N	\N	1798220383663
hk-662bce-rb8e0a3eb67f4f4eb-1-529c	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	root	1	\N	1798220378890	\N	\\x54eb27a3c4283963c38bdf7974fa3082	1798220383663
hk-662bce-db8e0a3eb67f4f4eb-1-b5de	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	delivery	1	{"kty":"RSA","n":"3GBjX8GgwmQjNj6RkPES8Yag9DQYNfg-Sh5YlPXlzr9XkrrAOMXhnlqNT0PtI5-IyvzUXyat2X08WbfOZ4vCsXOWzhEEW6QAXd1N1_vqxQMAmLCKGA8OLHHM_MCwZtUQ60w5j3cleBoszgHcZIEymwusIREWOKvNWS0K14MCvXDcKwn_0WjcDpy8cQuYyyditnlBRobsPqf2F-IFIYbQTFN5OU55qrcm_5eXmizlCYyvfHEXIu2_vl2w6PzOZ0Jen-xVwIPsSI_4d0fWwfz9wM5WhnD_e7PXz_ynMNRzSJoGJS2sZJw894NZTyBsTMLaik3PGdhioxvUjzN9Ul9Uww","e":"AQAB"}	1798220378890	\N	\N	1798220383663
hk-662bce-jb8e0a3eb67f4f4eb-1-72e4	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	signing	1	{"kty":"RSA","n":"tAuDDFoqTQ8EXQPS_EjYsrtiWiNLsF2g4KwaZtWdyyrN39Kh0ciqGrKnXQVbUsLtgv1n1JcxjHudz2OQqA5wAT5ZzltkR_U99oN1zle-K32qcRC4tqEYHrOTU-e8xJbA8AChJ7P_fevVVx04bne0SDMLCKZHStHXekqhSivjihnD2SD9m_4M0HYTvrbVVnxo4Pl-rNWDtMayppyOaoa8oNItdFHle9_edJVMWyKqSKEb3U4sLKVCnwbxTWm9phXgG5IOLyYxNEnw0a1Pg5s-UsLkdrwmqGECLQg_DbTOu_BcpTs5xBTmsQk7QWhP8fIeaxHyMdHWYTwlrUE3kG42wQ","e":"AQAB"}	1798220378890	\N	\N	1798220383663
hk-662bce-s9d75990d5f3b3463-1-fb38	01a2ae49-74b7-7640-9d75-990d5f3b3463	secret	1	\N	1798220379319	\N	\\x52bd4938be0eb5db2287ac8f9455db91	1798220383663
hk-662bce-s9d75990d5f3b3463-2-89a8	01a2ae49-74b7-7640-9d75-990d5f3b3463	secret	2	\N	1798220383534	\N	\\x565e4408ee2673fa503bda87fcdb88ba	1798220383663
\.


--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.installation (id, label_prefix, ca_certificate, revision, created_at) FROM stdin;
1	hk-662bce	\\x308201a33082014aa00302010202105763c39181bf60022a7ae8cb12c5ef60300a06082a8648ce3d040302301f311d301b06035504030c1448616c666b657920434120686b2d3636326263653020170d3236313232353136333933385a180f32303536313232353137333933385a301f311d301b06035504030c1448616c666b657920434120686b2d3636326263653059301306072a8648ce3d020106082a8648ce3d0301070342000491c1fd9481c80c81cbc7f1ea73e6501ef61f9e24cdbea532befd612204cfb31afb9c7b7cd1843484b350ad2498a869e9f6f805228d8245a07d6733c437c19a22a3663064301f0603551d23041830168014d7dffbab206eccce1c667567f099c26dbf3c1d47300e0603551d0f0101ff040403020106301d0603551d0e04160414d7dffbab206eccce1c667567f099c26dbf3c1d4730120603551d130101ff040830060101ff020100300a06082a8648ce3d0403020347003044022041fc61e5268089a81a67534fc18a48957e96d0dcdbacf76048067ac3bcf72d5b022025b9af8699a4c4bc7fb558b8b899f02295441c50b648a25b212a2fc5f4654960	6	1798220378657
\.


--
-- Data for Name: invitations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.invitations (id, site_id, digest, certificate_id, account_id, names_account, expires_at, invited_by, is_taken_up) FROM stdin;
01a2ae49-8503-7032-9c41-36a726cafa60	01a2ae49-74b7-7640-9d75-990d5f3b3463	\\xc8dd17af2c22ad9b4b7da051ec11e5fb88d5e581b4423d95284172dd5c947f02	01a2ae49-74ea-7653-9b31-3fee797af813	01a2ae49-8485-7352-9e2d-8f07522bbe6d	t	1798825183491	\N	f
01a2ae49-850a-7647-9faa-41666f214d16	01a2ae49-74b7-7640-9d75-990d5f3b3463	\\xc143707a21c069d8c1ab621f11068801385c8904e3c150e352b3fcb83e09124b	01a2ae49-74ea-7653-9b31-3fee797af813	\N	f	1798825183498	\N	f
\.


--
-- Data for Name: login_host; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.login_host (id, host) FROM stdin;
1	localhost
\.


--
-- Data for Name: member_invitations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.member_invitations (id, tenant_id, name, username, role, digest, member_id, invited_by, created_at, expires_at) FROM stdin;
01a2ae49-726b-70c7-a3b2-4d687266268f	\N	operator	operator	operator	\\xf5eb08cb321ee7ae64ee4c32a92e680858ebd84ab68f79162bc3fb4f4a738626	\N	\N	1798220378657	1798825178657
01a2ae49-849e-7345-a253-1ce068a6c2ae	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	fay	fay/eb67f4f4eb	owner	\\x1bb3d3b7de6e57d3128374c2177b2c9037ea00d29479b01a77d056576458aabd	\N	01a2ae49-723d-75a6-b6b6-24941baaf368	1798220383390	1798825183390
\.


--
-- Data for Name: members; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.members (id, tenant_id, name, username, role, password_recipe, password_digest, totp_secret, totp_step, recovery_codes, credential, created_at, last_sign_in_at) FROM stdin;
01a2ae49-7a7b-7340-87cf-9e12f394ef1c	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	dana	dana/eb67f4f4eb	owner	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$yCUehADL0r9OZ7FjjLAQUg	\\xc0530edf5edb27ca32205fd9eefa6bdf	\\x000000011eaa80837d722fade2165925722d79f0d5d82b76fc6cea02d3ffd73c476f4454d33df067ee0230800aec5a4e3c71572c	59940679	["6OudPp876HY5oVsMFxN_aB7db6uxvBZ8C4bh06w_Nw0","0dlbN9LzoY2NnR98hJDPaN1e1FRJhs1Gw_MGL57R1aU","KUelV69J-EviRfLbTR0Ad6DgZYpBPTcLkw_46QqT8XE","EKXBsaYWk6LvbJKR9bHADwzOFjY2c06xIN_BGOc11YM","F1lGyWTTcC6pzlmuB0OkXqo5kDbHntbC4ZDuzXEJqJQ","7FSKSth-tpEAVi8xn2MWDCkIkiPr54sH0-q_9weLgmI","rMyeL0B7202tj6uJwsR3Ls_JmqLLFlw0bLDyv_su8sI","sKSPCGTZ0XKURfvV2O9ZDMBwXyzmnYYS_o-FAqilsgQ","daCnLJWpq35q-VJakiN1lTrp42oq53RwEVT10sbm0Oo","gzWhp1XzQVif8ifYZ8d3zKTLgURIwCMMm8KlKCHzxsk"]	1	1798220380807	1798220380807
01a2ae49-84bd-7198-b085-6acb72465e0b	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	gus	gus/eb67f4f4eb	owner	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$uFMxhFobJY_giBWG5LDvoQ	\\xa1fef49f359d572763fbe49ecc93943d	\\x0000000176c93e8bd685c3f3df7010d2bb33ac4a8bec17a0ef73b29d52ddb8ac3a43714d19ec1c8fa8e21425ea665ca0cecbde97	59940679	["g02_F4dYD2PN3IgZ7qy0qwjLA5uyOwtZ1YdEE63e-M8","tMXE3s0rxqibvcnhQrbDa3ZkqSr9pYmAy1XRCyadkGE","UYIzzcMX-sM7a284dNJQEOojA-2upnhRnB0Ufi96JoQ","4Q1eKYS9X5tH984JgpA4bYogfWRCFrxlW3CH7uq72XE","iyUCXpEB98Uzk4s4wT-87TBFv0OMR4nXJ9s3qVFlTMc","OgcqoNTOyZyMCEn6l0wfOp9yRI9OUG3RuV1SCkn-xBk","CkYnWyeqYc67rRrAwREBJbe1yTAt1NoLTuakcYbsVvs","85gaMpyF54vkQaP4v7T9gcMG6ZIMUx1hed7D7fYY4vo","2tHVhM3NHECCyq__GXxPSJXYalILcuBee5t84AphNBw","sbUcE40ZlQEj7yHYV9vnrl_m9mG48CL90wrW3XFRfbI"]	1	1798220383441	1798220383441
\.


--
-- Data for Name: oidc_clients; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_clients (id, site_id, name, secret_digest, redirect_uris, post_logout_redirect_uris, require_pkce, created_at) FROM stdin;
01a2ae49-7ada-70df-a80c-629904c13fb6	01a2ae49-74b7-7640-9d75-990d5f3b3463	Forum	\\x26f13e67e1d42792bf1cb9f51488e99e3cff44001552d7a89c5e7a85aa3b6a77	["https://shop.example/callback"]	[]	t	1798220380890
01a2ae49-8430-7255-8861-e35cfd401a09	01a2ae49-74b7-7640-9d75-990d5f3b3463	Forum	\\x73f566ea4c925e678b413c6b5c968a44bd8d149cbed5c092ba275448aa2ccae7	["https://shop.example/callback"]	["https://shop.example/goodbye?from=login"]	t	1798220383281
\.


--
-- Data for Name: oidc_grants; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_grants (id, client_id, session_id, redirect_uri, code_challenge, nonce, has_profile, expires_at) FROM stdin;
01a2ae49-8457-7239-94b4-b76cfc2180c8	01a2ae49-8430-7255-8861-e35cfd401a09	01a2ae49-8448-7387-8099-d37bea20480e	https://shop.example/callback	E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM	n-1	f	1798249184000
\.


--
-- Data for Name: oidc_sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_sessions (id, site_id, digest, method, address, request_id) FROM stdin;
01a2ae49-8448-7387-8099-d37bea20480e	01a2ae49-74b7-7640-9d75-990d5f3b3463	\\x637a35824ed3530cd57eb301e713c503334b750c79dff5c87c33596aa7212905	swk	\N	2cc776c4-799b-4dee-a47f-abcbce757f07
\.


--
-- Data for Name: oidc_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_tokens (digest, grant_id, kind, spent, expires_at) FROM stdin;
\\x52654419518154a9fcef84d396492eb7107be7163d4daaa3f2ec28bb60e3651e	01a2ae49-8457-7239-94b4-b76cfc2180c8	code	t	1798249184000
\\x2299e916530f49fed54c478a9d73c4f21ebdcb603d9333fa817e82da25c773c1	01a2ae49-8457-7239-94b4-b76cfc2180c8	access_token	f	1798220983331
\\xfb615736eb2e829b3ba6d989cd002894ddb612430b3c6c8c1ab90eb422f6f1f7	01a2ae49-8457-7239-94b4-b76cfc2180c8	refresh_token	t	1798249184000
\\x308785bfe97e16dcec12a1b98eb434b2d82f08890203d81e37b5560eca040ee4	01a2ae49-8457-7239-94b4-b76cfc2180c8	access_token	f	1798220983348
\\xcfcf584dae5ed071167db32c32989ddd7bdf9a36c271efd8a46b0312b11dc4f9	01a2ae49-8457-7239-94b4-b76cfc2180c8	refresh_token	f	1798249184000
\.


--
-- Data for Name: quotas; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.quotas (tenant_id, limits) FROM stdin;
\.


--
-- Data for Name: seaql_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.seaql_migrations (version, applied_at) FROM stdin;
m0001_core	1798220378
m0002_console	1798220378
m0003_oidc	1798220378
m0004_vault	1798220378
m0005_safekeeping	1798220378
m0006_unlockers	1798220378
m0007_branding	1798220378
\.


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sessions (id, account_id, created_at, expires_at, key_id) FROM stdin;
01a2ae49-772d-7557-b494-bf0847bcaa9b	01a2ae49-771d-7553-9e53-74e3ac62b98d	1798220379949	1798249180000	1
01a2ae49-7810-71b4-9403-31deba982435	01a2ae49-77fc-7636-a317-018f4bfef325	1798220380176	1798249181000	1
01a2ae49-7c33-7112-9910-dc84378dc81c	01a2ae49-7c25-77a8-a625-43510ee6d562	1798220381235	1798249182000	1
01a2ae49-839b-7707-a508-aa4a3f07f618	01a2ae49-8390-7097-b1b6-5a99a349a8bd	1798220383131	1798249184000	1
01a2ae49-83aa-7318-8835-01e45482cfbf	01a2ae49-8390-7097-b1b6-5a99a349a8bd	1798220383146	1798249184000	1
01a2ae49-8423-77df-9417-96d840be15eb	01a2ae49-83c7-71c0-81fa-29f1dea37d13	1798220383267	1798249184000	1
01a2ae49-8448-7387-8099-d37bea20480e	01a2ae49-8390-7097-b1b6-5a99a349a8bd	1798220383304	1798249184000	1
01a2ae49-8495-762f-bca0-e7e2f223d123	01a2ae49-8485-7352-9e2d-8f07522bbe6d	1798220383381	1798249184000	1
\.


--
-- Data for Name: site_logos; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.site_logos (site_id, png) FROM stdin;
\.


--
-- Data for Name: sites; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sites (id, tenant_id, name, origins, policy, check_provider, generation, next_rotation_at, created_at, pending_key, deleted_at, colour, logo_hash) FROM stdin;
01a2ae49-74b7-7640-9d75-990d5f3b3463	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	Shop e0ebc814-f14a-458e-8855-6f49a6205119	["https://shop.example"]	{"rotation_interval_days":30,"max_keys":12,"max_active_keys":3,"auto_reinstate":true,"session_lifetime_seconds":28800,"hosted_login":true,"open_signup":true,"password_login":true,"bind_sessions":false,"human_check_probability":1e-12,"guard":{"max_trust":5,"work_after_failures":3,"work_bits":16,"max_work_bits":22,"wait_after_failures":10,"max_wait_minutes":60,"address_failure_limit":60}}	\N	2	1800812383534	1798220379319	\N	\N	\N	\N
\.


--
-- Data for Name: spent; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.spent (id) FROM stdin;
\\x000001a2ae4e0b0409454e18c9e57b7966ddc15573f1ff35
\\x000001a2ae4e0be9ab528c568ee0cef0a988710337b97fe7
\\x000001a2ae4e0e023d1c650fd667ece87855a0a89c98522b
\\x000001a2ae4e100c9c4a851240496e986f78a03909125622
\\x000001a2ae4e124b572152776d4e4339cbdb147e804ecdab
\\x000001a2ae4e13e2e1eb1e8903fad0fffc1e1990e9818e92
\\x000001a2ae4e16cb1c689cae0da5aba0fba1980bc2f1a5dc
\\x000001a2ae4e172e6de4a1bd970c41a48a0f646e404931ea
\\x000001a2ae4e177448bf2329f382c0c7fb62379aa08c0981
\\x000001a2ae4e17827f4ce53d855336c792e91b734ef9ef62
\\x000001a2ae4e1790116d8f051d0f009f20c5c03937201a29
\\x000001a2ae4e17e00ea000e2601c9c82aa49ac255862a9f4
\\x000001a2ae4e18215d4ca8724cc7b6f225885722ec21c407
\\x000001a2ae4e186e466c1893b5d5529188f12e6b41f40b99
\.


--
-- Data for Name: statistics; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.statistics (site_id, hour, logins, failures, renewals) FROM stdin;
01a2ae49-74b7-7640-9d75-990d5f3b3463	499505	9	0	0
\.


--
-- Data for Name: tenants; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tenants (id, name, created_at, deleted_at) FROM stdin;
01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	Tenant 068b389c-bb43-4b5c-8ac6-eb01d122837b	1798220378890	\N
\.


--
-- Data for Name: tokens; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tokens (id, tenant_id, name, digest, created_at) FROM stdin;
01a2ae49-723d-75a6-b6b6-24941baaf368	\N	first operator token	\\x4ac974a687b1466a6149323d83d9217b9c2f804c8a08b40ca6fae600c3ec0f1c	1798220378657
01a2ae49-74a5-734d-b2ba-ebadf0092e7c	01a2ae49-730a-7315-b8e0-a3eb67f4f4eb	tests	\\x895ae941c1c473aea60cacbe59dad1b016eee5cc6fef10303f5eca8152fa24a6	1798220379301
\.


--
-- Data for Name: turns; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.turns (key, holder, address, expires_at) FROM stdin;
\.


--
-- Data for Name: vault_locators; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.vault_locators (id, vault_id) FROM stdin;
5f26008a-676c-b1dc-99f1-51c4273ee0f3	766fb8d1-4607-151a-9341-acc7a7692578
8c82f5ab-2d76-2141-446a-5b395d74efc6	766fb8d1-4607-151a-9341-acc7a7692578
d0530524-eafe-3f11-619f-7b64530424e7	766fb8d1-4607-151a-9341-acc7a7692578
\.


--
-- Data for Name: vault_totals; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.vault_totals (id, vaults, newest_bytes, old_bytes) FROM stdin;
1	2	5175	9246
\.


--
-- Data for Name: vault_versions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.vault_versions (id, vault_id, version, saved_on, keyring) FROM stdin;
b49ea187-286b-46c6-abb5-b67e07d0435b	89be0f63-f058-36d0-b2e1-4aad033f78af	1	1798156800000	\\x000000018c9a8907b5254ab3d39a38add97bc4b7c67061822edfd8c96590f85b121576e539def836531317cacbe8299e20fea38b9f69189dd35d25cf41e48874332a7ad3184812ce91fca12ac71ae543b27473c3ae195aeb1469541e9b1f038ad6ed3eafbf3ad625ca426dacc32a4cdef7546c41a3816e3e21eea67ceba777c5cc403ab0134a0974fb9ed2041dcfd7ffb4ead07025b92b59f5997179a582e8dae7d5ad7fee5818d1daad2936310d1a90e8c94a4c600a88b69bd0181bc967f04cbba878840514fed30a0cdf523a8210245ac20def05f88bb2421e2d27a4413f2c1516e491d121ba1d4a707a79bcf3d338eb55d2fad89c505a274b73044cfdb1e3b71e0887ff93f3a3e9ca47b9ea01dc9f6d94a75ec52edb40feeea987d0aa5ea5e93677bad473902bfa27ddedb230751df9ceda4e7d006994c7a59a72f410a2a28a5eea948faf8f7a9714141bfc1834284196504a28b487378254ea97ea04e7441b75eaf982670efac6df181a3c4fccc2cb341b8fafdf410f578cb7e333fc58485d8e1143a9b774b1d139d1d7c777a86724ea8ce1d25baa47ab8203183534a9ac5c453059c22c7030e220b048ace3910873f345e80ee7ce7d202e1e41b27e8d90e264cf6ab7768db4975e366f79e38f08674eb4d2865ad267630e69598200c8937d949889ed999e7b03ace67de850bccc802359b8a592af310a34b1890496c6598c90beee9491a10d79fd406671953dd03a6a485d3bdcb40a34d413e6d3b9139b37995f6fd7d683ea4d6705545d969ac6616bbf598506bae683ffd0d6299046053bdbde11a6e972977a73b9866cccf30c3bb85b63e159e67acd899e134894ff6961aa47d8f5d7058ca21425a3be4cfdd02c5ea164a7e498099492c7c08a4025081e54ff163ef01d28041c7bc0c92b63ac169d8ca7d9ddd548568128231cfb3baceeb91ceb8ee03105b7a4bd4718f4e8bfa9350f569a5946548b787c87387c0d2c099a5ff27dc3d55a29475be4fffe2b0a9e89ee950dc68c50a56d52146f56e808db09fbd3ee2b9c9624e82cbceb7f76ec2b0162e184c9493fc889cc93277c36c324651f55aa9580e0355f8919bb4b3afeff631bfdd006d8f0c9880f87c6ccd2dbf3bcbc230e3cf544ddce4bbbe96474ee6914b796a5f9477a54835d1eb6e8ab5a29cbf896e5ff64e9ce710f14a06645bc3a14bda2dd5cd7b22ba343ce34371a0c213e6beaba8463b56078135f000e771a3b77c702c4ae4dbdc3b8d4e6d0f6d6fc621b9d7308b3aab64e4de5b246e12a9919f07c8c77842ba9880b31ac4e03b0a31c64deb62df413a7d5395bc8685b93271b3c5a4d61674d917fef9e0b980a9ae9eadd7b36a6e45064e8ecf3250abd48ebfef23b79036c60d5d8bea0225d8ac00eae3729f685cec541f5bb5ac72bf82e1115d08458d2e32fcb33b8b54502403d42467ae2f2bb0d12d0cc1c74fdc046370e8111d7bad43465bcf11cea0551a20ada7c6957b5731006b3d5fec04eae5503fdaf17750fa77ddcfff77efcdeadd4fbeb72492931e64058f9793dc25aedbee2da26e1b9d423cdee2d0422ddafada64eab259501de03f707e81996d8d4fb74362e578c30fa50be6a416b33253da343c37210db32df1794f584a70e827144dc66a554138a94a5f3f352e89af372575dfe584b1ffb8c743b238a99affb8e8345760433278c8a2e4b569d720727c2e288b6d0289ddb3eb3aa2d21f20a063ac653639048e69ee0459fb51ba995e02c28c6a4d84dfeb0258ce89385211fbb9d3ef506d729978d249b284f87528fbf8f7fc3cb6eae557505dfe5a0868c68ba366033ece66bf3fa731560b574fdf91f7ac25c7e3e9214f11b15b02aeabc4a76fbaca7de1b15c07e7f3584ddeafdf6c1a5750169df5a149d0978038d049e19de2a588f8d04846bc069f7b1bb448cb50268935bd62d192ac7311fa4f3d602c74e4a01e90b552206610e29b755fef660f3cb071de62c482b0e0dc4c59f32c45b4174d289af9be7ae04fa0db990f47d16b97a88e696dcb76bc896516be1db096dff3de7ee22ee4f2d6c2b61936eb58fa9a7ab02f789a47e7cd4fed6e2b84759aa2ae2c74d29ebfec701381a047df8f246826ea0c1a4eebf4d57288bc18cd5b2d8adc0aeb64d8bfe145197f56ccf4156573eba6cd7df7075a91781d9dd9392fddd42e9f38fb8e2ee95cc0fbc81d3ea0aabca3c60baa2195ad95a866b8ab945c3ab1f56e92d8d8ef33236c9fed362c9c738338a4aea92b371aed3b5f4ba475fe63a18f330c15c2d16
f07d1aa2-68fb-47dd-a3bd-6ac4f8098995	766fb8d1-4607-151a-9341-acc7a7692578	3	1798156800000	\\x000000019b3337a25f9a3e595438d6cadd7928709c364b66ec03051b513738efa99338fd5b28d76c5c49ecf2da31be14a923b74cf389d41250cc8e590b927d8f906f074ae5c34bdc9ca984bcd8a72c95cdf784951638666ff35e4501ecca5444c9c5b8ace800cdd0228f4f7a63e2bac2333ec9a34a25f783aa82748a3ab74fc9aa77a47c3c61b13d5e7d91af7784bde63a6f0a2ddd9a89d7d078ae7da9abc47664b888c11340117e70f62798fccb29f13b9b187a03d4099a6bd7728c78616e50d84a92843bcd9ccf307b66a368e7612ea18e3b03bf75c914a994533d1fa7d75e010b65a87e0f2e008147d2298b31d66f383c5c42c2b6a72eb7a3611d3fa326e156b54492905fcc9ee6e66e38ac666dbf19898f1abb3154d9c0d7d5a274f60965684d64058687377a96c8c7a0077e53375f41034eef8c001bc49b94cf1f4bdc8f451dec29c99e407bfb335a64ac2a98bcacc1040eaab7d875dbeed45751c8b28d3c9956c74975c7667540feea92db755ab046d6a2281f57802da4c47da55e12cd8fa3953c9bd03267d8bd4fb5075931a3033ad7c3b1d8b35e2a30e2880e141b7fa636c3576299f86ef1861be2c37d1a3b62bac5bfcdb9eb1eab84b4eb02b63bfe7314ca9e2025833a6f4c7421bc0c834523c8b455fd88abafdb8e8471fc58242ae217347ffb966d48a812b7e19edd28f6ec123abb89be5e04e54f2007198d66463ddcc11392c351451b820d8a2e10ce6d4ea3d8b2e0bfda6ece420c527bdc41e880fe3a808988bac53baa363959bc2b1d4d06775e2ff93da7c30e58320eb01f9b57fda5c44bd92409209276399984c328b00553cba476481895d24cc9745b2bbc8751265f78da641f7c6fab0d3612752a4a184d76de7bba901d0c2f8ecc73e488ddeb5ee59b8c712c827067d97e2a643b2d5c99627154bdc33121a8a48793590f526f08c59a35913d80c98e1d337fc09170b52b89da7bc5e56d721f5f0b46ac01024309b65f6ed8480be0af96d7d502fd613db4dededdd9bbb9696753c93c31189d5014ea083edae933494ee089ca807f7ee82ef4a5d00e87291279981a575df13e04ae350d6a4c000d5363f11820b5a13a786c27bfb60e781a97e8d207d9bf3a6bc5ed1ed3392e7904dc4118f117f785f21453f011858ec09bfc61a8e11c29e7b979c9ca54b123e2d9b1f358fad0c8c589d0f34772e8a781c2468e9d294205eec9f2d9c956d78c23431caa09de2b188344fd4aba938223ff87af558f7cf87766b08e347297360bd097c6523fe6fc7da00562457e7ee7a5a1cd61f00cc0da0ae1f402e4e7ed5f6b9de21d33d1a6ab2c84b17111ad4ba77f99c79178da9bbf44dd1dd3632eb85f95a90f2d747575aa0b9c95f32a16f838d11d2723fb6299f77a9c15801338ae93a9b742fb19332b32329f075e356071f1f1e6361dfa33cd3a60124906f860f7c3351ed05d79e0ce6f1884d4be67b44959bb2be65f2e2e557f312bcf4408be1fd4f312c262d78b860aed825508f7019b0147b604d38612abe94b4620bf66d6779edbc21cd31bcf2c0b457de50efa68e896e7c5e0d2c93080b36cecddca346a3291040f4f497599bc2f6ef15d69e4bda30598ab5510e33f73fe1308be280d372a1bea66709a4c7e55387169519d2eb01a007f17fade6e1c7301efe466a77259d07108141cc6e3aa7032e9f0e9676157a883c34ecbc456ba2b94cbf2a9acdf6a2b9bb844b1d495148f89ada4edc93837fa4f184063a9aea0b4ce065f29b1bbd99f2ec96e09f7f3810ed5617a25a4083c7e5fff37b81e7067cc3e64bcb9c469298e8281ca77e26efb6d8ee1a4e798dd03af022e1832bf9ef30a93780aa791aa57e202a170f2c47b58c8be4311ca187bface69d9b720344557b8e39bfa7ab38f34823c506d3958f39936ec590dbe287e4a09f4cc8dfd21dd5fbf18f9cf1125403072634a4349e4d33dfa9470ae983b2b3a7df1b30533f840a00a8ce54f2a934ecb6393d00ac6b5b097f251b302df0265c0ab454c9030def2c6b59ad8cc21216d1b2587c16963123b183e072d98ae8fd85b04d9e3a14314c2ef6445dc8231f7994d1428d1922f0d6ce8b22991386c2badb3721557405f2f675aadad6d83aa9949fc12407ea3ce77ae0cb60252207ac1a2633baeb8677e461b37deb9adef9848b0c74024efb4384982cb6bfddb2fddbb43023c4ca12c1e07e5763288b288e91d36cba7d0eb1b16a679d04392dfb56febdd59ed1175d74514355a465cda240869a87dbf776b1dff4a0ddbf07001f7e1d6b9c9d89df68f1840cfbd9aef990836ad4151d04d419dfc52d09a736776e6d0b878e2a34aa5889ea4e713edccd3331492c1972fefb79e000702c5197204c1a49132a313fc0bdaae7ffd851f8e5692449a8a32e8bcc2db73b8aebe34cf905ea8407d9f43adce92e67365268baa13471cf685bcccb1ebe2cad24d4b3a173093c04bb70f912642f02364675329bace4a21cf9181f17ead4ba5496d279c274a473df752199200879f8a36bf2356847ccc81f44c1547e4a13856f4c07216efc638b14dc32280e49d06be75c6869f9c40122a09ad75b1cb50ecfad59a88f9e56a0d620bd215860c27888dd074e6bdb8130409d24398d564c48700e980c4cf7f5826440a7d770ab1117cec3ae17773d41ab4b22a1fc14ace07e958c56da166f451eff3d153c4018a9dc1b3b9c49de5c3778e7bf43a080bee57630196cf774b30851c5ab34ba5458f162e9d97fca096f90eaa69fbc41b7c28dcba8fd7f40c28c74c41650341532f815ba2de2c7261277e17e455a836fac14aa2b4d15af24781f7e26ccebb826b087d3e0235df1f80a59144eadb784932238eb5def5493f640ce59385ca88a5bd3cb0f0196664ef020f2009c80bd81adaecd8432bc483afafbb34798f52cb4584d579d8f1ffbefba301369761a57a510ac777f1a34a70995ecc7b364573ada6937cc7cf1d5744d344fe1b3411ae723bd164d91d219231b5724f62f22351fc9444ce34c470d9e141d329c0012209affef9d089a8d1e11ba6f374c4fbff8332b8d4258e32b807bde6013228bc9ef255524be4aec642c8be8b009779852b0e0ed6bd494af729c2f2cfbf4b9cb01aa27196cc308eea10c37fba86a5652539557015e459bd8bbeaafec28e8867847f16679a8fc3cfaf4b9478eca4099399b676ed74006cd36c55b83941bc7d68b44f80ba5811cc63c487955dabbbd5d4330be76582b3a8bd25ebd815f3924b1084ac
dc090bf7-d275-4a48-b7cc-0c44b6da1a3e	766fb8d1-4607-151a-9341-acc7a7692578	4	1798156800000	\\x00000001c9339ca3b5da11032e01443c4ea6b61a9f59f36af8e0e09402e0d135356bde1ab8a327d5406733ae82276e5b4c306652f23b61410bbf85a2ee675e0caafec4ce3f23a2c89061c42bc760872b25354f9c7f7103247acc9e5527c83bd9899684d67105f045b1da0aa90d91fc42726d5d9d26c6225391d392362ab8f9f315d7abe64fc92eac0e177fefb3d178159c78e4e1547d7f6a7748976cd3adf83849a43ee5bed56894ad7a82593a4d5fd367d1aae6550681ac1617f95b4b380455218a0c6db3e42785dd1454624e447622d4602531693fd3f34c03d0ffd97571164321c10dd1dfa0a67adb5fac483ebe7c9f05250b30e4852ca87eafeee1a5f6f751ca5f676d2686b0a784652b504d623406bbc0e923011a169b6f1593ed095798465320aee846b2074ebb74c274dec041da7651170c8f2139b3a1f941d97fa8314533feb6052e1ae2ada688ae2e3b4e9aa981c7be087981e02da6eb99bd5abd4ff628f7fb84d708a179c2101ffbe4b30bee795f2cd173819ffd1c59cf2d73c50c4675776c2c379c74c9f13cc671b56d611d5430b503028db19a4a2d0bbaf2b2d2383573fb8a9e98a570f94f946ce2b49da64a5b59ca33be7d9b061dada6e34bfc21c6dd2da98ab949bb32584fefd70172d7e9d9c467e64b3e53e4eae5c7a5898aab97da9a57462590bb4cd7b55b0d52af0ff2fe562ee27d2409be8981ef293facca8c91b398bebcbed6603f1c28ad07e787ce3079fc504a1c1b26a2bb402439cc4cded1f8f141fb84894d5b5d0fa73526becd96f25f9b7f84f66084476bb51f202b97225240cf70a07df805ebb4bbcdced55094e31bf12ab05bab2883a888a742abbfbb6125336e53c0aaf23651b18ea4df14a9f257849f8753d021273bfd421ef6a63e0a1e982eff8340ef1165649eb32d3293b4c036198bd3f26b4e26ffcfa515260d0a6b5f6a20716a997b39ec020f96d2f8e80b13a7ebe56be606b98689014dd92611d65dc96695c299e9d91d098027bebfbc77285d8f9b88b5a78185a51a08d85caf90b7c55f8a0b73e5e73633508884e0939de721aa822df7ddfccd957886995d9886b0f02ae226974b8ca639a7ea7d89f5022e79bbd8e315b4407b35c23a39a87038666c16c65a3ec37fd70013b35fb118a6075deb97a99347b222fa0b8af4b1584fafdf04b7f50a3a7ad9a32035365169ab20b741c53826f3dfc291514692d3bdd1f8c1c79535f8d23e419d187e41766f17c734ad0f4208940f3b09fef225c2152370ef69abe15c945a2b3633944019d3528b82edac48ede260050ca64b21569bb1a1a6b12e2a26e366c7063a8dda98a8d1625e6677179112cd355d744edd1e30d64f40010168aaf3bdc18a5b16049bf52d2aec11908fd2f7887ba60944a3c3665d09d8e32625fd697f06037c890c60d48e10dc3f193c2bdf99238d105840ebbafa039f9ce1fcc80fc1eaa89fd72216066a2944421add336aa6027889c45dbb59888b5e8340ae3079d6618ed062dcf8bf4a76ef684345a98746d4b1ba80ac697efb4d799ff66c21da31dce02557a3278ce571092ec5595ba83f00b6b2bebdbcd0a5a7e450287012071324d2677c6ac0829f7375cfde78134b94ca69524ff366c70f2188f5982979314f163d108e7ff0bc357642c0710ea997ae745e7893e1140eb7367d5b41eda77e188b7d1d1d4c942bc11b21e97f45d46cf625794e026a9755898d8f5ddc1f9fd11bfc129815b906bf290a5985d70949b84b64f79edbd0735153f95b9085871674ebc1a56b7002aa16ffbe255333ccaf9740ffe12f2cbb84a0f7160e51f2d37953b408f77cf67c84a960d197acf1e89007b60b23cbebe6923c54e85bf0211cb1b725a86022a96bc5d747ed4c99d641e642a1b8b067a4cb58965e70cac1655ea958a41a5a8a897d5da0875386470a02221001594ca58ba1c0b87320115547cd8567ebee6237379ea90bafb6b2501a77ef4f65bf198cdb49543bf8d4b9dd13b5db7364d3b0f352339cda22f5e746658030e7accf2091a78500285b8841a79dc34229b7f73c5eb10a292edf8fd7e372a2243eae3533710d1e2cd0299a9598e878a458c8fd80bfe87ed47dfd5dafe84ddefd0e1c36feacb4286207474766805820202ea0d6bf6874f41dd3817cc10238076b646abed52ad3d99b60f117128051e31c8e982e15342dce2b5f52f862df515fefded280b6e9402cac76dc8be64db3006048260fc2ef1b9c6285cf17e86978ea0bb6bd744fd311b1354b0cb3828c250519610f8f461bb4ea2e52f1fde4477079580a88475d8e98ed3a5494ecff8cd1b99ba99c03a8f763d7c26b73fc7df051cf4c841ab44ee2fb178d314ea48be88ab9a5fd51b985db1e3cf3397d69a8dae9dd931ee355d63675103fd8e650bccff06639c9d6fe16152c6131198babc9fd58d0e24a38b2518e23aa2400495c6ada69781cc8c4fc0d7544f371fdd28a8a567a4daf34716d74259c257dc2dc06bbd79d9ca9ebff99e46d120015aafd65a5af0712afcb50c36451db89b583cf2aaa64704bc1aec10ec7cf77b194b8bda5c4f948919e5bdde7b571d104501fa87ed5eea49b90e55d1fbb940319779c0d568c1ba6bc4564d05109a0eda197c0eb39dbb4fef9f02fe56f92b0c2122d878116b77e3b5f347bd73e2b495e6968e5d239a35b7cc4fe19fa46c3a4819c7a9da95e81f4a9e7592b683520704245b3baf4a76b1a4c964ac358edb9c8ce205f62529e10aa2134263fdf8a0410033092d42dfbe62045066c431066d05c23fd66a7b7b067439b93e16979c9e7a486a5da049743f0fb58a96808eb00fbde60c24ab7c25e78c67de78ed06a5b880745c9ee214a24dab02f0eda4b0b7ab1f1938260d59b758cb79aff0c88227d8356dd2b6dbbbe603f5eada0c1f471cb163d496851518737908ded7e4c260098764fef803ed44a6ff0b2cce58ae53ba72649381bac32ab8f2bea68485b2d67f3853959851418a49105d9aa15ab1b6280eb94ac82b24d83ce0474a291b94a4e1599a118aa45677d50f4e38f8ff6af3949872ae38dd4f99f6da01697f0d9fdd9969b41d82e658d3467ab0a6d227fc59ef13af65a9fe02e6e20e9a7a4bf7e6d1d6761637dc07fb8cf19cd45287db8eff39dddf2dbbbf1daef2ea2803dea26e0af5d9e41b11fa7fe79f9a9b2ea58c5afe6210f68599be69da3f225c268992182a556359d753a2ebfb7ed6e7fd340c72b7d54b5b59748802f90a08ab5db0019f475b705e6cdb6cb9bbc1e38a00ffb123604a4c4e78162e84df6302bffd783e543d8d687759d3f6f7155421bd4babb0d7de1646276020c4376b3e1bede846f5897b6c9fb2619833df1c38a83b6766dbe5cebfccc070749e692bf6fe9e301c39060392c0b181cac7518073893383d25a0e79e3ec366bd04be5af10c5e88b55c18df0ae30a05f132dd5712f55991227d5a89ab61b8525257b8811f181d54fe31be4400031bcc30c4197496cf62fc0b2e90a01ca71164f5b684ee6788740b965e11f9d2518247422095c956a5abb61718a081bfc6b9802a72fe03714b2f456aeb91a19ef7410abc41c5542252e9efc895d587863160cc5305408722ec32b4bae0ee7338430d4c19192e256c9eab3f7d41ca720bffc17cfa280c519479378191870b62f47c55cbd89b3550be26e9b2fa3238363bc5ec253fd4f13ff93650d6d997d43fc598fe25aa1ba2143ec2a9e18c94a9b1f064eedbdbd57d0701ef0d798e9dde67f08b171fc6e738dce368b1e9f778e527540bba10bdc63cc1c76999c1fa438776bb100ed9f4ddfaa90b6b1c40dbc307a93daf101254c3b793644a9909c8e8fa55167f346095b7c4bea703dc21fe7591945ebb223d1f63e8acffc346e39c01e249874bf502846bcadb488b3310a751a63bc79de572194dd41fd7f72a3fdffa65a7bf6834c54bdf5408f792ec0a2050f9fd8f66cad89ad54c83cdd1dd009d0fa52e805fcbc5c9b6be1b420c30d78042df0381951307bb8ea839792b1898577b81ffd6608e0c443793ae1aeba70542187a1ebd48378312a8824f8638299f19c89c367bbe299e2722918245f42cccc5b12a8e4fd5347b4ebc324d51edab8d019d2822ecc62137bc53c9a3341e040d9e1e06e17108b6ec9faf24e2d75ccbf0ed09405ada647517ac0622652cf21e9af0b0cb037ec83807a2a8b8e1faa6e1d60953c321d855b999f69965c9dc22b0cae276269511b8b8ccb548eeef2402468c0870c64b35c0affaa74cdbfc898117443abcca81b874f624aca9d8898bde4bbb9981ee22e0822bfcd5d154f178cf973c6b09503d4af4575b7b5b3e625306fe2c78460ca001c1ce75bd849977259392dd998240ad62c45a2e387756814f9f32287ec30c64a4b589387719ea3c5055719fe608c932c179a2d7a3ee6e99eb60dd6ad87899f3b47300d9589d05407e5a25043ec6d451decf447d6c02eb27573f9cf6c3726077985b7bf2a98ffde1958252954b8b70c6d4d75ae6fbb4fa34ae9993e58329eefbb9defdfa9ce49e40f469bf07e37d878d5bb4b3adb7281bdc924630809084517bff0fd0a63bd7566eb7a325aec0ce5fde3cf8f076f5b102d0aa62b3401b5c1c5acb490172585ff054e02cb0264c8601d692362af842f0603624013d5ebdb7134e0dff769e488c74d1a101af221a3dc70a05b9cf0c081063f1d0edefa7fef2eb9777d20fedbfd28caa8e9f785135bf818c83dac0fcc3a13e83216eae39a131dd9d84d0d718996fbb5686a5a6f078b0ee4c9178560b1bde19700cea46c8
62708d37-80c6-44de-9ae9-30fb460ae963	766fb8d1-4607-151a-9341-acc7a7692578	5	1798156800000	\\x00000001fa1ea234958914bbce027eddbbafb4266083f9906cbfa7e19faf2c7b954a463c2f6acc91cb44b9481956d12710b562056f23a10bf1bdb0595be542454c7ae82019d09a50a285b2ddc81282bed840746582952c179eceb14d72fa0da2dbae5a6de6f10f55abb4dcb7415f1b96762c15ad4474db42822231544ae517f5adbe6b64cb8b7bb76903845cde0b60f631a5e8e31578cea64187745e1faed50d38a05ba0fe2f998e4890d563056d11976f209d24838378c7814d0016251d47f9b5b1399af6099e4c69a832eb0af3a75beb6b9e94859ba13832f993dac5075fd65299eb8ddb1f7c48d27a21c90f2b39843aa9b6dc34949f38f8db80e356a5715dbf859e10b443f664860895f480d29b902358fa06d530417cffa3c4f40402e4e0ec3e7414c87baa7a9b1bdbe02c151449f2e10e649ff3ef3e16dcbb59efe70043d974108190c57e6fb47ab97a019370946491916505595de7db92ea5cce0fa36885d53852a3116e0f876b1a49f88557eab348bb791175d397d7844988b2480cbb654f64b563fa5fcff03eb643a9a53dd1dd3d6672db6045dab4d416a4ce42133ffcf94f6bbef3ac8d167965b792b2fe01725ab0772eec71738d5a8ad298367001cc87ff91bb2e48b2c37d40576326aaf07ded2b8b7bce5f51ded3557d96822bded725345a4fcb8af65d5cafd724b5b19c68847e0c8a18cddd3dee13aa9a3914e5c9aa3f80d17834f01af7fae51a79bfa318da5b95c0992304051181b9afd70a1f9d319266e141b6f592d5bfe8293e1ec9f8ee0fc8acafaf14f3413dd15583cb9b3f6862ec7c9af91684be5cd124a254b1f2529066dfdb0ab83185da06081ca67fcff1a8e51f17b6af616cf590e62ab560374a1db6d902834566480d82913b3304707a5d9a01cf0d5c027726198004a2292c903d7e6280eb7f2f08d0eb67410d156de33714f2b20e1c2f162c32fe2103f605f4eabb9474dceb2f038ba274b11b8ac12f3b24fdd3912c2594feb2088e48d2067b16cbe208177aeeedeb5236b75d610aac01c06a5a290508b9a09c1dde02eb0038bee5dfa8fa3e8f1f92ed59678d01245b354da9f946af58f92bb0026a2ef602260712fdfa8e7d0eeb3682d5a111c7f8f2061faf51069a5cb6eb2f25681adec63560a6e931fb9002bc9fde4a488502a05eb2bbe8e30c13293950f32eedd2f45c0c76e1ced45281f5cc07e01842bcc16d79c9b2e9f95a960e84abb3a6bae3d01a6f17947d8196221782b1ffd8a8afb1f48205441e60d618561fbdf87c89d633611d32fd7a3781bff520de00639cfe2bb7c7ba358aeee60cb808be5f5c2213bb9c472cec75d99388713d0ecff987690157e2b460ad7a388bcf92b6843c5a23f03e09890722cf05afa296a5caa7f954ddf1362ed47b013315667c904a63818d645ae8d669c61058ec58a0b6bcd65886f0bb3aa2f0687d3f049d69d8c621942face12db8c328d34622a4d6a94ec3ad0092f2af1a79d4ee65feb2d41f889d5f89fb571f7ef32816dfd17ac55b418003ab203b9d863ed2d9196e8eb7b6f6768b2542425eebee4e06972d4304db9eb771d785f252020a51fb56d3041227bc4cd3168dd31dfc5b486b7b69c72c34f3b7e742500499c2803a6835c70ee245c0f760d53673dc21f9bf5b19b9331eb4f5c8211fe47f6ab7e0d7d7a1a96d383212d4af717194be997009232d79005d8dbf935b158d39cd24f9f59e8d62ab7cd9b1335bb2a8520858f2c1541a4b852b57c98f94cb96d242bb8b75c8c0c53166c37b83a03e347915a279b5006aff7689407ac68e258ae4d9f5ca9328483243fee790b4d7a2f6a644ba6bec1a4c40e696ea86b06037163e94056fa37e44dc969d52c916891c81a58e9928efaa333d3be81f5fcb97afc0427710ce44b9c492d1c44f14fc2d2e4a118dcbb261b0139b8b76a0834b2b5fea4cf093b1e77e5596bb1909bce9b892558c988e473fe63ee4280612bb9da861f67561652db4ac8b3d9f0b9f2b56fa78bc6ef217f71511e9503c4055a54251edca4fccf87497a8d1d5bafc77588bfdc81c126cdd76d74218da22bfe4a1ecf0af233f146a19a09efafa465b838aaf8d63ecb1ad9dc075397c62467595f00b5bb4494ee56de2a18c20c78c7f7af1a46cffdbae9b01de6ddb8f81998984d8175e6e5d1dbb492ae11b31000868acba80dd254a4bba8fe156a2fc62604fcfe73854f692605ba2336538ff37d3c6522634fed306c127c882d5bc07a82bf2e3bc1e67bb7ffae9030b244b9b76a064c4bec508c9784be5c5e2adce79b3d93eb6006548321091bfb8cf1334d666f1312d40fbb6638a0278e83f84be9b6ab1442975af5a4bc0792ae6269e83b06d2f657e46937cbf1fa2765e5a9ee43c79926dd56cce41470d6823b24b2bf60adf52d7e73cc9c77763d89285d208237e2438259d31976542d57bbfc5339caf7e414cd3f7b2902fc5585f9c9b85a046366469e6a941518f6e2f15db1eb6f26b1a6471834171ffae543f0f920f2f88f7bac8a7d9b5dc735e51f21fdbb7a15dac7a40dc74401077d454785af69b2c612620d4d73e781e51eef833488273ad888b968ccdb29aa6c06d1a927cc5b3ff83b7fa9cf45a0f784ce5d7fbcd7f047db77e87940c6375a4abc80405001f0ccd0b11020da25cdf1bda33e35cf38b8dd6e22f48f21f8bc3cd9740bc94debf55560fbeb17bd66955d7bdc12e35d680321368f3f59324392dbd8d4de3403b002e50a8a60848ec840f0dacafeeb934ed79087926375c6bbf74226e9e2e7c019d0f7429ecfa16618feeb142dc323cdaf1359b6d605aa5ed11ade2f57cea138ab06443f728a3c1cc4e8ca58e13f57ca26ff3d7198b963bf350228593d819406865486dbd8667602b7ec6324159660c48195b178fe52baaf163a49b494cff9a753f15827fdf14527c519743afab309153e5a8df8eb20e305365cc0deac916865aa72ad6eeaff224f65221f650603200f1ee84a32b41bcf7bf4c9a85e343ec7710863e5254c3e8562db92720b668009888bc90d3cf9f663b7aa5bd11674eba3205ba6c5fbe0e2e2bdcf39053b421ca783bc6cd78edf7eb9570a602cfcaa8d36ca3c1d64c7fe6cbb40959271d4ba385554fb6b088f5ebfcfdf30fd867955b5fab13410aab9d995cda67fd721c6f759aab3c48c2f32c6998b7d1982930ec8737498f9475dba56c2729907cd2e800a2e8d2db5a5002c015ff91f07dcd1d4b3cb8da2ddb3755fb4fc9735682d0241a069c60ffd8458e6ca32ae989cc0bb3c380c4f3a2de7a5363c8fcef263bae9de6c44f120f007be37867a5238c95eecb83976a5ac559eb409312fef334ecf7485ab510de34057160928f5199c95d765e38ff6ca1ec5f18c7823589171c565c1d6032ab85d2114ebed13123c3d41cc9e308735b3a9cabc4a942b7f342968eb63b67bfe4175e5a48d59d17a795e1f4551d2c519a4de0d42dc3f81d5f44f911f246f6e113e05b032645bf515314c26ee04b8d9e1fa522078199d4885bfa48df4cba163d85b23293eebb8b2d2edef0e88a98f62e7f5b32246c8ad68c53698d03c870ba10cf5b6cbdee0190cea2df3da12bc11e0e55b50d78f06a8424777e1b16cb0dff0e5ca48de98cd38c5502ca6c8d47f80bd0c6aaa80c66b5d35328ec5e62200572717cec42a2103ec35e0e34a59a91343cca4208a396a9da7fc0bfa8398b922dda9b59755274b768c737dab309a263e7f68e6a76779cc041cb36b805e6644dba52d1a55c6482097c728d9ecbb6ada0bfe2428501ca7a38dae863f3e1180aa715f1329abb705f68180c433d57d2170ea837036dc6b6a7b20cb1ae3711c32057d1c311ec997b489168aa71ee3123c24521b9155b82defc64a22354314a32f5b9b7e978b0d815159131d303aba4361f987f27557ec16c8fae0ef807a2984b611b9beed6414629f4e352a913484fc8b09107242323a6e767349f878d55d17e416dd48b4b8f0eefd4a12cddfbe4cdec12cb64e1513776e1fe1f340d9bec909b924a58477ef0e10d3ae17abd983d0c39c912e2b03f9af0d8dd3d20e7c7620b3d5bad7534081d514ba96a265f48d6292e0004b7433d72e3065cf49f8466f6b419724fa061ce38099f07274655e16d01502195ad16aacec6b068dd4653d3c956c0cefb3bd75ebb45f9cac3d859c41fb361742daa541f8288adbbc8fd89dc1936930b709d1605f2d90452d107c5644ab3c80543f8b60dfee901f61545ca2a588b2af7fdf556c12b2008810938cff871f073bd4acd04b56b7676ff64bac0cc2e74040fb1a9576dccd8f5e5cbe15ed0f58d3fa53ae7e92b9886c4721c643a6ccaafc5d62d6243a8cad50596eb5c39d400213bd2dc52c4998073db0503c21da126c7563d72ae44c177666e642a64f56217883de8e8b70e33717197b166fb624cfa8e316fe2e7d28ae1d91653b5242b9a4c7ced2b80aeffcff0cc0b02952b0b87fdb8747bc94d600b830f2c52fc6af3ce849c4a0572ebaef657f38044b4ba2a88aec7699169e1431aac263268441da7321c166f69d3edf42e3294d49c97f9bddddaa287295ce07dbc40af4a8e35f7c46912878b108d1039fab68c1100b91348603afc3163087e88c57fcf98c9e0936419ddc51f5feab007c712b15088397135503685273558e8b7e11ff888125806e27a330c27c7b614d802fb562925485c80370acc7f2e6555688a5e5d167613de3bf30e4a58931de65c4cb5590732fdca87cf6c51f3ef74d41113d9e78d8d1c4d7e305e7f8ae93df984791e4ba0ae923edad9a8fcf97df7d5a7fc1f0cad638935b5096de2edc906d083c52fa4f81ac3cf1fad8d852b7b138a2a45357d78989e4a18d89c8de26ec26f88ba6edc0dd41ef22b06f52624eacb18772c92cc4a69639fb624cbf3c7b6b890e710a440dda9901b0d5a79fa2854f5be42c613b61d919704e60f6cd39b809386395c6c52642b34a5e463d8fdbe1b5f7c4f5bd86a7407ccc743f07796456130b6abdea0fd76c7405cdd6c8cdb68f37024ad08642c247e34907919
7a83b735-6f40-4bf2-a6aa-073c1ddd845d	766fb8d1-4607-151a-9341-acc7a7692578	6	1798156800000	\\x000000018ac04468efed921ebfa601c100e8ba1bb7056db49da1a7e40ad2dcf58cb8ec95948e5f8b8b012d5ddf8bb8738b4d85b8744c77858727e3ff411c347730214859d34aadf62a2226e28f065bd54c86b91c005dff274db69224e8ef4736207e69352b8e1b4568af8f71fc46095de6b43d1778758bae89e3c24cb4040753e3815c0f487f3a4ca4c026055c48441fa760acc4f3a7c504adae94810ade206bb598c8e6ec4004bbe96d752ad545932a7e477a19454cb36537091a0ae61e3a07dd11ca4d468a0a2717c148d1e1f7d8686e56d536c71e75a4b3570624abbe594a02adccce193790ab7931e0da36746487231b4149e61ec2d84da8551948e23d15c1642f7d2af31070cbd305b76eb4a617e84a21956f01a650f5631ee1d4c2c5c628e73799cd28b3e61fd8880f6b5d3f6d58d2f9e5ccd0f57d1b3b1c0def88d3b50bfef5fc0d34c247183314db6a5f1826abd1fddb6ec3e7769a5d7b1ea4df5353e3d99b6c991d384324a8237c98f1b5bd3220f80631c3c30ba11d53e52cc5e8735ee0c642bf669860f29ebbe4a0589bc8c48612640699d198d7ad34198605b4a752f691d911205eab6f1e1e6861f5a09faabe522113dc61305c42490f7c2acfd32776c1b371bae63f85be29ecfcd04866209669ff39d0e27889c6548cd01357eb884794e061bcce7804b07ea3fe7899b3ac6797b972a8508eb3f12fe903717cfa1b88189ad83f36d31162756a3f5afd1f7ce09bb657d9a6758bb206572b173a4bed7effdd8b5de346b8c60a397c4d40c3427534b2f5954976099789e71ed9df2f4e103a7a7201a1384dd1768b2c4160ae90d34390f325a4f43aabc9a0d240c012ba75f6d4678a28b107b036b207c1a7138619197046d0d2622c5acf2ec839990237272a3986e6b2304a8e63e1c39f83d176cf4020fe1568aead648db9d885b4a724ccef6f708b10b8a80feca8ea7aa00a67662ac2a7d103c6c0bd3c2aa9a94cbc6bd7b696a92d50082c4f2cc1035c467a551a18813a21935362456ff45231a79959b94d6ecec054218df68c195781a787ec8cda55227bed7ac6a3e93081d0dc955f0802ece1072dbfb51a80890da8658c2c97dc2619fb3ba245a040ae762a43641407bfb1af9bc81f9ea7decce513340fc626e53ee79aba9455cd26936f72af71a8ff7290b855d2bf5a187a02b71f9c9c323814d142c2ac687e550ece8ab47dcd5c3fe08c8dcaa225fbb61333fd37593c61a14b4cdd3f67dc037564124acbc0ad864686cd6c8dfd4604f690ee82ac1e60d51fc3d518028448344db055fea6e24b23e92e433df2989ba81422402fbc99b9e6b06682df57a9395486e9547da7a7c06e5757bf6505bd9f5e3ed7e24835d9a0b74b43e9192f8722128ea4ee3c3020855c299fc02600cd04770d60916dfcf9a53c32987d86910e9464b8fd5c629da02b13922207c949a3e13eaabdfaaabd9000deb444c2490fb87cd1efe93b5a2f4dcb97258dfed7e157d8002097b31ad98b9c4897fdfd7909ca38017c09c41d0ce30c446fcac3cdae944a4933310ab73b9302d9f0c33dec09fae7269d717c7b43fcad8912ff74dea45999b05739e8d041209c88d08c57aafd73df56aa2568ec56adb06a1f368d1fdeee1b767f0c1479226d1935db56743cc534de0b72104be7c3440be5d3c17733e7bec0df64bdf3a3108d1a6a4aedfbcbd742c379d3e83af09477748e7c949ed02a2220bd2c74c2a5282171151b2ec3c2b01871cd9bd0c5f524a7eb6b888e40b4c5d24670378df102121fc2a61574d8e4d01aa8c6031f96b82b38c0642798c650ca057ff503584b34b3ff666db2e8856b2dfbfb5c547ff68ef414b1dd9601abe3c221258855103ab83705491982b6abfdcd81c5000bc546064620c2771224c76d2eb3f900c0720241de9778753a50f3ca0a294f7b7122dc62f4636d387c7a6205f533cb8bf9404167ea86f31130f5615908a0334a425e42651ae0f912f766895f56e67a518f688f117f354c41aae851d5b5871e4867091952a10609738a1d27619cabbacbb1f3c1848b87dd868380f7ec37b11a7124384cd6efdbda4f862b301f1838bae199a8a05c9ea36f4fcf853e2b1c85966e2aeb5f293422d8524664f36b3989d7affadf63f7b84b60fc7ef390444f4bd6b586a906569bd40d4e3eae0e98e13f6dcd397483b432122298f3187048977a0060a751bb5e57a23ec7593eaf2fb26d381ea698f82d7427145a14f2df76d5e9785f86294511061493ef13a4456c613b0d829518f982cc285abc01023395340dcc0e261976538940f267131df50e6e4395ae5d546faab294b18b3b75c0bc6339eb9afd9c69c083c6e0c184258e1b88f288cf6bbec1abd52b48e0330bbeb1d3d6ed6f42eedca92a6745980311b8de3a6df20a68a8a1eaac1e998368ea73e5edd64a28bc27f4918db85acd69315a0bf110d14b3bd3f12ec4f069c92c7f1bd18e9473ee6fb795d7f16dc3d4d9a1e9508789647ddce9e0fd2fc6d2efb4261bb750a90b561664e804dfc04022d8156a8e7fe53142c45ccf088abf7bf8ace4aa573b5996eaf4c14f4b91012122d695d477cab7f653de2cdae9bda420272586c262c23c5a88da5d055a1a1351e5168ad1f114e145dfc7a9dda87e6345c67401abc59300f0f9a40ea0d03643abd0c51d08bd615f33e9565078cdec0d04d9327db7b044b18124c671afe0eb75b62b181acd80362f133bbeb6b7e7717fe6759bab564fdca6fdcf3b5e818713730fd51945f9b0b97fc1df9b6f9b93552a13860eb28f7ff6d917599915a22b2ed879e3a37325d668bed77db9e0f69d64d56ddb14203e7042ef0d0a1403bc62b1e8f6ac9f5b19e4c4c6e0c1b6035474b7235739346fb0cab6a2242812b274523c72ff53bc385761c821527965aa0dd658a0234adf9e69c2cf63d24401ebfa4814ea6d291495de517b098168424b16d37841dc55180f216773534fe5522cac783811b86c6c937fde28105747d6935551ecd2a23fca0f32428f10ba5763565b26681d99275892225bb8b9ed251e0f120993539ca9dc5f22515b35c44b0da64b9f909f3e06299957d1bbf6e51043773869ed840d55024591a9d3f93d04c5e8b114e7f051dcf4d4d7f63b27d7cef4f6f5ab1d0fc2492b222432c9cb2ad46254f6c88169d50b10053cede7b8e625cf49783f5729c718eef74b2076da585549311f188630588c05c128268c9f29bede715da97f9ae66266d8cd4d2ec765ce85761ba759538d9eedfa727adb98ec5504ed10190fb7a03035e8b9a3c64fd0bcf69fd70f9bbd2d6d5f8cfb3c5b2d61e194d3b053ae7678d13fa8213c573dba146d0d0ea3ebb6fca0395848afaf9e48daf1fc00c0f7d3d15a29f4813ee08976c802f59074fa170c1dc3c1ed0a300ffd1a849bf6e283f831046d900ce77977958f7382a19c235dd99ec3fa524d41501cd63ae52d0cf21ef2c30c66fdd0752fbcebc08172611ca770e522f1866710f4ff853db2d7421a2fca6292f6084799e9803b51c20c47d12f4a01e0495fe2cc344eaf59bd2c39ea71694a5e0d8f3815b29e9c2519f4cd576a005c05828b83b6e9f305fc347ad45f767ede0ef279cae90a315c85d9dc6bcbeb650c95eea0a38d1a419bb0d49a034081f7d775be0953269853749f14992cc922440a774c2778fa8052de90f730bdd502b8bc92f2c138d3516d9522b965f5ce4494580c3719811e30ccc905474a43b595286e93a6eed5c08f4c7752e58ae5a23c7ea855e29eddea719a41150740e7b1f88fccdc8a32ff02098c668f5766a44afcf184cac7ccd233b40d44ee654191b991ccf00ad1a9e899d69ac527a30e2a5530d0a1d3e36ef7b9045918622629c0f8a2d089e2a0471633950c0b06e84aead3daca8dd34f76918ac2bbcd87e4c3f89424448392d8c588d4546a9e258ef2d915687ef516397e736119ffeb3cd632c280256b9e13b2e5a267fbf0237cbf4f3b6a2f95580393e9707aa1043b069e548fc98fa2cd39566601e32228c5d12b1db277b3f341e33d553872cea80a6cddab106e97c985fcc1f5666713a2caae74f984a0fc807e6042c1b61652c76c5124cfd2008119accd57e82605edafab44c26e98e2b0352efc3edac20014903a40d5ac19f490b3a65bced3c4e73f3891baab57b16d1cd1aec085d1c584a26364ca332da669c110b3b5f068bae50b9d3a585c158e138672b773c6cac07832701fa346a030902eec5822a9556175b36e454cb4654546c5bf5c3c337845bf9a9680abcf661d506e63b5fd0b2e281bd6702e67ab9221db5c2501931135ae7a611010828bb90ffb13bca1429d4ada02d93cc67b97105f003a7d259d06f8bfd1462f8b980eb80deb3e25804a78e4f29f4e8a1afc9b0570e5021236487376a3d330998fa5dafbbf5225750cb53da957719f1923f7ac0b88be59d0eeacfd7d4ecdebd63394729775210a4b7d45d562e29a2aacd0be9e67be71408015c71e4be3ceb75ac8af4a72cf86cb01be66f4b0355059d6481fe76dedace4d9f8ef1372e536166239f9269fca5ee4e8662dddbc8ecf0beae46115499dcbbd5fda0d1def02ccf8f06b87e0629f09249779fe0e7004cc1290b694f67cf3537e678d8da5e87e8b46433dca206d43c16c2b7ab89978fc873dbfd008db7052374f248824935f439f397115de03937dcae3e3f9687b1abdcc9b62c03af15e1a7083ab7fb58efcb72fbd66cb71650f647dbcea59ac9cf6be7f1fd33b89e41589d1673d71dd0c917c4f504abe0dc669c2dd9a5b12f2b16d8c68695475ad8aa2af8f445a9e3bf218137aa8c6b84907620414ec5d945c63eaac2ad19670b6910ccde55e66d8a12921be06d4f9f89e8742b49f9841269004b5a191445cbb74ac3705e2ad52d3ec3c6194ab23acfedb2ce6bcc3addb96f5f93e86b15380c27f854fe3398b27ead60c3ee6868d221bb4613b53002e7817de7e2b49be92a3b9d714790abf7d3ab57ff33dae8f39485a4c20877c1df6411ff7ce52b69f79c184c4e31b0df44d28bf9fb6bf936c
\.


--
-- Data for Name: vaults; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.vaults (id, version, token_digest, phrase, positions, recovery_digest, access_box, passphrase_box, newest_bytes, old_bytes) FROM stdin;
89be0f63-f058-36d0-b2e1-4aad033f78af	1	\\xcd93c5d7bbd796837b33c00a9dd8ce7d	\\x361198ed85bb020872d65d8ae14a38e06ac127b190aea60eabb12d326a8ef76697eb727ed5ff7d1357656629d393b9bb0dac13e021de87b6bddaecb468204c6b04bccf0a6e635bc6bb8d1988e5a456c3752ca3f9178417d7873acc8e	\\x090a0f	\\x33cd3da6a9c74bf1d19fb556ddb3cb20	\\x000000017af13f30a83af8c9dfb54ec4281387c4ae8e88a798c77d0817d4bcd65645beb0acbb0a54451d2441d750cfed5b04bb17e1948fd0b741ef425c3088deb72637c1bcb6bed0e9e50d1d8ed86db860f8253c533d660ef9c52e6f8f2ef0e6c9cad2ad475054efbe413cf9875e3cd0f4898cca06d96fd995ef7f27f7e3c9db443d686550ad1a6a700a8fe23387e87bd1cb10e76fb9098cb2934dc837aeac0415495c0f2e4183df4123d39ea7e50d6d54bab2641f99bd0dac1fa06b047dc75e87b705205c08ce80af8e17dcdc93746d43345b3382e90887f8fbdcfc25d87cd96646ecc4484e5b59c9a40258ffa5e7a5f39e258d0e313e3f87130cec93a16298c2d927428efae3d4ce80190b92dc7a60ea67f6ae27108b03da00fd68fccc75e5654afe9b6f74117e2fe4badb0708d9b21eb6972a14d956c18782f167f96ea0a7a61da6f3ac3d45ebbe2156e3cb5ff330903fae7bb511a2740e6d7c98	\\x000000019e8fd60a3ce10ad01e7c352f0d0144c2c42850372541c9cf3621cfbba51d8a1218de8b8c05dfb3552b4e64c560adc575484ac44ac7c0dfe1a8fb88d53b46e881592abbc741f8c20af8133c47b3ce3dc749d5ef6ff456f3de3704eb69d8f58bb93187a01b616ae36039f6c305845df298b1d531bb83f422f6f51f41b9fa5fbeb4e00f165090281f6ec5d7299dbc7a1c813e24cead27e3ef0af48035485dcd61126424f2b5b3630f9ca8f797d9bd29e8cdbc8e86d89c90f383975569d7d1af0c9014a8f20d9adbf2a41915458a6861bf02bf004f940b7c6d71917219b6ac8552b4c01275e37a084e25c9d16767587e72b259c500888be76aff6cc9dd7e244caec1166158a13360de75789a02156c1ab5adc563d85f67ef06cbc3c1cba2c5622baf7ec3dab8a37030489030987c9f77ae08f0d0840163a1e429ee3d7d3e6211d13f42a83e83b57c0dd7250d52da01c2798ec94ef86ca03f1463	1617	0
766fb8d1-4607-151a-9341-acc7a7692578	6	\\x737e1f0a588baf45231861fabea3ee4a	\\x4cf4c3886a3ee9793116bd323a7c932683309d484e727d85a2c2bb2f53a3f5e8765e20859157bd248ace8d6cbe4c5162bd43f98429eb7a521c964f1d0ec04429b8e96c5127f40e8912afb62fbb1a00b1ce1fea7719bf79c883c0dc51	\\x011011	\\x	\\x	\\x	3558	9246
\.


--
-- Name: accounts accounts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (id);


--
-- Name: audit audit_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.audit
    ADD CONSTRAINT audit_pkey PRIMARY KEY (id);


--
-- Name: certificates certificates_active_fingerprint_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.certificates
    ADD CONSTRAINT certificates_active_fingerprint_key UNIQUE (active_fingerprint);


--
-- Name: certificates certificates_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.certificates
    ADD CONSTRAINT certificates_pkey PRIMARY KEY (id);


--
-- Name: changes changes_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.changes
    ADD CONSTRAINT changes_pkey PRIMARY KEY (revision);


--
-- Name: console_sessions console_sessions_digest_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.console_sessions
    ADD CONSTRAINT console_sessions_digest_key UNIQUE (digest);


--
-- Name: console_sessions console_sessions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.console_sessions
    ADD CONSTRAINT console_sessions_pkey PRIMARY KEY (id);


--
-- Name: counters counters_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.counters
    ADD CONSTRAINT counters_pkey PRIMARY KEY (key);


--
-- Name: data_keys data_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.data_keys
    ADD CONSTRAINT data_keys_pkey PRIMARY KEY (id);


--
-- Name: hsm_keys hsm_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.hsm_keys
    ADD CONSTRAINT hsm_keys_pkey PRIMARY KEY (label);


--
-- Name: installation installation_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.installation
    ADD CONSTRAINT installation_pkey PRIMARY KEY (id);


--
-- Name: invitations invitations_digest_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_digest_key UNIQUE (digest);


--
-- Name: invitations invitations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_pkey PRIMARY KEY (id);


--
-- Name: login_host login_host_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.login_host
    ADD CONSTRAINT login_host_pkey PRIMARY KEY (id);


--
-- Name: member_invitations member_invitations_digest_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.member_invitations
    ADD CONSTRAINT member_invitations_digest_key UNIQUE (digest);


--
-- Name: member_invitations member_invitations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.member_invitations
    ADD CONSTRAINT member_invitations_pkey PRIMARY KEY (id);


--
-- Name: member_invitations member_invitations_username_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.member_invitations
    ADD CONSTRAINT member_invitations_username_key UNIQUE (username);


--
-- Name: members members_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.members
    ADD CONSTRAINT members_pkey PRIMARY KEY (id);


--
-- Name: members members_username_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.members
    ADD CONSTRAINT members_username_key UNIQUE (username);


--
-- Name: oidc_clients oidc_clients_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.oidc_clients
    ADD CONSTRAINT oidc_clients_pkey PRIMARY KEY (id);


--
-- Name: oidc_grants oidc_grants_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.oidc_grants
    ADD CONSTRAINT oidc_grants_pkey PRIMARY KEY (id);


--
-- Name: oidc_sessions oidc_sessions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.oidc_sessions
    ADD CONSTRAINT oidc_sessions_pkey PRIMARY KEY (id);


--
-- Name: oidc_tokens oidc_tokens_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.oidc_tokens
    ADD CONSTRAINT oidc_tokens_pkey PRIMARY KEY (digest);


--
-- Name: quotas quotas_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.quotas
    ADD CONSTRAINT quotas_pkey PRIMARY KEY (tenant_id);


--
-- Name: seaql_migrations seaql_migrations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.seaql_migrations
    ADD CONSTRAINT seaql_migrations_pkey PRIMARY KEY (version);


--
-- Name: sessions sessions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (id);


--
-- Name: site_logos site_logos_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.site_logos
    ADD CONSTRAINT site_logos_pkey PRIMARY KEY (site_id);


--
-- Name: sites sites_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sites
    ADD CONSTRAINT sites_pkey PRIMARY KEY (id);


--
-- Name: spent spent_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.spent
    ADD CONSTRAINT spent_pkey PRIMARY KEY (id);


--
-- Name: statistics statistics_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.statistics
    ADD CONSTRAINT statistics_pkey PRIMARY KEY (site_id, hour);


--
-- Name: tenants tenants_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tenants
    ADD CONSTRAINT tenants_pkey PRIMARY KEY (id);


--
-- Name: tokens tokens_digest_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_digest_key UNIQUE (digest);


--
-- Name: tokens tokens_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_pkey PRIMARY KEY (id);


--
-- Name: turns turns_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.turns
    ADD CONSTRAINT turns_pkey PRIMARY KEY (key);


--
-- Name: vault_locators vault_locators_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.vault_locators
    ADD CONSTRAINT vault_locators_pkey PRIMARY KEY (id);


--
-- Name: vault_totals vault_totals_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.vault_totals
    ADD CONSTRAINT vault_totals_pkey PRIMARY KEY (id);


--
-- Name: vault_versions vault_versions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.vault_versions
    ADD CONSTRAINT vault_versions_pkey PRIMARY KEY (id);


--
-- Name: vaults vaults_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.vaults
    ADD CONSTRAINT vaults_pkey PRIMARY KEY (id);


--
-- Name: accounts_by_lapses_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX accounts_by_lapses_at ON public.accounts USING btree (lapses_at) WHERE (lapses_at IS NOT NULL);


--
-- Name: accounts_by_site_id_handle; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX accounts_by_site_id_handle ON public.accounts USING btree (site_id, handle) WHERE (handle IS NOT NULL);


--
-- Name: accounts_by_site_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX accounts_by_site_id_id ON public.accounts USING btree (site_id, id);


--
-- Name: accounts_by_site_id_username; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX accounts_by_site_id_username ON public.accounts USING btree (site_id, username) WHERE (username IS NOT NULL);


--
-- Name: accounts_counted; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX accounts_counted ON public.accounts USING btree (site_id, proved_generation, issued_generation, status, lapses_at, expires_at, reinstated_until, password_recipe);


--
-- Name: audit_by_action_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_by_action_at ON public.audit USING btree (action, at);


--
-- Name: audit_by_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_by_at ON public.audit USING btree (at);


--
-- Name: audit_by_site_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_by_site_id_id ON public.audit USING btree (site_id, id);


--
-- Name: audit_by_subject_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_by_subject_id_id ON public.audit USING btree (subject_id, id);


--
-- Name: audit_by_tenant_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_by_tenant_id_id ON public.audit USING btree (tenant_id, id);


--
-- Name: certificates_by_site_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX certificates_by_site_id_id ON public.certificates USING btree (site_id, id);


--
-- Name: console_sessions_by_member_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX console_sessions_by_member_id ON public.console_sessions USING btree (member_id);


--
-- Name: counters_by_expires_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX counters_by_expires_at ON public.counters USING btree (expires_at);


--
-- Name: data_keys_by_owner_id_purpose_key_id; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX data_keys_by_owner_id_purpose_key_id ON public.data_keys USING btree (owner_id, purpose, key_id);


--
-- Name: hsm_keys_by_owner_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX hsm_keys_by_owner_id ON public.hsm_keys USING btree (owner_id);


--
-- Name: invitations_by_account_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invitations_by_account_id ON public.invitations USING btree (account_id);


--
-- Name: invitations_by_site_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invitations_by_site_id_id ON public.invitations USING btree (site_id, id);


--
-- Name: member_invitations_by_tenant_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX member_invitations_by_tenant_id_id ON public.member_invitations USING btree (tenant_id, id);


--
-- Name: members_by_tenant_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX members_by_tenant_id_id ON public.members USING btree (tenant_id, id);


--
-- Name: oidc_clients_by_site_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX oidc_clients_by_site_id_id ON public.oidc_clients USING btree (site_id, id);


--
-- Name: oidc_grants_by_client_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX oidc_grants_by_client_id ON public.oidc_grants USING btree (client_id);


--
-- Name: oidc_grants_by_expires_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX oidc_grants_by_expires_at ON public.oidc_grants USING btree (expires_at);


--
-- Name: oidc_grants_by_session_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX oidc_grants_by_session_id ON public.oidc_grants USING btree (session_id);


--
-- Name: oidc_sessions_by_digest; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX oidc_sessions_by_digest ON public.oidc_sessions USING btree (digest);


--
-- Name: oidc_tokens_by_expires_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX oidc_tokens_by_expires_at ON public.oidc_tokens USING btree (expires_at);


--
-- Name: oidc_tokens_by_grant_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX oidc_tokens_by_grant_id ON public.oidc_tokens USING btree (grant_id);


--
-- Name: sessions_by_account_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sessions_by_account_id_id ON public.sessions USING btree (account_id, id);


--
-- Name: sessions_by_expires_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sessions_by_expires_at ON public.sessions USING btree (expires_at);


--
-- Name: sites_by_next_rotation_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sites_by_next_rotation_at ON public.sites USING btree (next_rotation_at);


--
-- Name: sites_by_tenant_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sites_by_tenant_id_id ON public.sites USING btree (tenant_id, id);


--
-- Name: statistics_by_hour; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX statistics_by_hour ON public.statistics USING btree (hour);


--
-- Name: tokens_by_tenant_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tokens_by_tenant_id_id ON public.tokens USING btree (tenant_id, id);


--
-- Name: turns_by_address; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX turns_by_address ON public.turns USING btree (address);


--
-- Name: vault_locators_by_vault_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX vault_locators_by_vault_id ON public.vault_locators USING btree (vault_id);


--
-- Name: vault_versions_by_vault_id_version; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX vault_versions_by_vault_id_version ON public.vault_versions USING btree (vault_id, version);


--
-- Name: vaults_by_old_bytes; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX vaults_by_old_bytes ON public.vaults USING btree (old_bytes);


--
-- Name: audit audit_is_append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER audit_is_append_only BEFORE UPDATE ON public.audit FOR EACH ROW EXECUTE FUNCTION public.refuse_audit_change();


--
-- Name: accounts accounts_site_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_site_id_fkey FOREIGN KEY (site_id) REFERENCES public.sites(id) ON DELETE CASCADE;


--
-- Name: certificates certificates_site_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.certificates
    ADD CONSTRAINT certificates_site_id_fkey FOREIGN KEY (site_id) REFERENCES public.sites(id) ON DELETE CASCADE;


--
-- Name: console_sessions console_sessions_member_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.console_sessions
    ADD CONSTRAINT console_sessions_member_id_fkey FOREIGN KEY (member_id) REFERENCES public.members(id) ON DELETE CASCADE;


--
-- Name: invitations invitations_site_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_site_id_fkey FOREIGN KEY (site_id) REFERENCES public.sites(id) ON DELETE CASCADE;


--
-- Name: member_invitations member_invitations_member_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.member_invitations
    ADD CONSTRAINT member_invitations_member_id_fkey FOREIGN KEY (member_id) REFERENCES public.members(id) ON DELETE CASCADE;


--
-- Name: member_invitations member_invitations_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.member_invitations
    ADD CONSTRAINT member_invitations_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: members members_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.members
    ADD CONSTRAINT members_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: oidc_clients oidc_clients_site_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.oidc_clients
    ADD CONSTRAINT oidc_clients_site_id_fkey FOREIGN KEY (site_id) REFERENCES public.sites(id) ON DELETE CASCADE;


--
-- Name: oidc_grants oidc_grants_client_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.oidc_grants
    ADD CONSTRAINT oidc_grants_client_id_fkey FOREIGN KEY (client_id) REFERENCES public.oidc_clients(id) ON DELETE CASCADE;


--
-- Name: oidc_grants oidc_grants_session_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.oidc_grants
    ADD CONSTRAINT oidc_grants_session_id_fkey FOREIGN KEY (session_id) REFERENCES public.oidc_sessions(id) ON DELETE CASCADE;


--
-- Name: oidc_sessions oidc_sessions_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.oidc_sessions
    ADD CONSTRAINT oidc_sessions_id_fkey FOREIGN KEY (id) REFERENCES public.sessions(id) ON DELETE CASCADE;


--
-- Name: oidc_tokens oidc_tokens_grant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.oidc_tokens
    ADD CONSTRAINT oidc_tokens_grant_id_fkey FOREIGN KEY (grant_id) REFERENCES public.oidc_grants(id) ON DELETE CASCADE;


--
-- Name: quotas quotas_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.quotas
    ADD CONSTRAINT quotas_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: sessions sessions_account_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;


--
-- Name: site_logos site_logos_site_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.site_logos
    ADD CONSTRAINT site_logos_site_id_fkey FOREIGN KEY (site_id) REFERENCES public.sites(id) ON DELETE CASCADE;


--
-- Name: sites sites_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sites
    ADD CONSTRAINT sites_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: statistics statistics_site_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.statistics
    ADD CONSTRAINT statistics_site_id_fkey FOREIGN KEY (site_id) REFERENCES public.sites(id) ON DELETE CASCADE;


--
-- Name: tokens tokens_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: vault_locators vault_locators_vault_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.vault_locators
    ADD CONSTRAINT vault_locators_vault_id_fkey FOREIGN KEY (vault_id) REFERENCES public.vaults(id) ON DELETE CASCADE;


--
-- Name: vault_versions vault_versions_vault_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.vault_versions
    ADD CONSTRAINT vault_versions_vault_id_fkey FOREIGN KEY (vault_id) REFERENCES public.vaults(id) ON DELETE CASCADE;


--
-- PostgreSQL database dump complete
--

\unrestrict wSnowFAZTC6P6PRnHdYCohTVkOGICAXvROIZfQk7QnfR8dUfS1nKfonMn3sULhV

