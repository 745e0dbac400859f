--
-- PostgreSQL database dump
--

\restrict Or898cGe03KMgjUuuFwRwLACy1NUGzNGueBWBEsBmUYGImDSKsZm4bdRx4yygB2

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
01a2c3ee-fb4a-7409-938e-38180b7fbff2	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	\\xff159464a836d5aa79c206125152c74efcd0bf5cbe1955500cbb82365d7cb6c0	\\x00000001ef9a4bd1e1ae85143451f2190e6a09c539cf73c49d33e3239e7ef950dc8171713f5edfc334e8a9ccad12abb6	1	1	\N	\N	\N	active	f	1	1	1798583548745	\N	\N	\N	1798583548770
01a2c3ee-fc57-7013-99fd-db9d0b4bb0cb	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	\\xfccc81b881516dba21e8ceb2c6cb778b621364c9530ecfb62b58b1aa9926b7d3	\\x00000001029500d373c194102b00c74ff2be81d0bc6165cc7c76cbfec981a4cbd780cbf52e873ffc0b02d1d8f4e95432	1	1	\N	\N	\N	active	f	1	1	1798583549013	\N	\N	\N	1798583549039
01a2c3ee-fedc-7293-a44e-d11f5ddc563a	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	\N	\N	\N	\N	cleo	raw$bcrypt$c=4,l=23$2F9s7EhIKO-QDWF1En25hg	\\x2e1375c4186479966dce2fcf9d7ecd50	active	f	1	1	1798583549660	\N	\N	\N	\N
01a2c3ee-ff30-71e0-a8bd-b64e08737602	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	\N	\N	\N	\N	ben	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$oCKW80KgPCXX0ZXLDbfBrQ	\\xd1cbe39b61b0a5109cbd0f8feada6683	active	f	1	1	1798583549744	\N	\N	\N	\N
01a2c3ef-00fa-7306-8fab-dee844c632de	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	\\x88af1b80d35fb48bb34cb1362944998139661479aa766fdae8836f6d4b97e6d7	\\x00000001db7acfc8d17e6b0bdc8c03ef831180269a10a803f1624cc0d15cc247e8b48313c9d49a635955aeaed9228573	1	1	\N	\N	\N	active	f	1	1	1798583550198	\N	\N	\N	1798583550227
01a2c3ef-0937-7497-b56a-0e35140b7c7b	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	\\x40cb00832025162cd069ed78031980af4282ee2cf4de71b9f4b682b903410eb7	\\x000000012389e20bc0dd8138787c9f52c4ffe4a058f9e14316ec51651bcd11d925c3f35bdc8e80ca03c1107dfbec42c1	1	1	\N	\N	\N	active	f	1	1	1798583552310	\N	\N	\N	1798583552328
01a2c3ef-096c-7646-927b-6fc44e8b42ab	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	\N	\N	\N	\N	emil	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$VKT0G_WRoFXM5BUY2_SgbQ	\\x53b4fa26a406d27ee7796495b3003a1a	active	f	1	1	1798583552364	\N	\N	\N	1798583552455
01a2c3ef-0a29-769b-ab92-e05cb4216412	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	\\xd3d5ce24f31603b5e6153d918d28cd27446f622869eef9289132b32faf3912af	\\x000000019c15e78e5e551611aec9a553788b5a3ffc6e74f9406293cbb01478fda2d031369d68afdc6d764814cde4cc59	1	1	\N	\N	\N	active	f	1	1	1798583552552	\N	\N	\N	1798583552571
\.


--
-- Data for Name: audit; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.audit (id, at, tenant_id, site_id, actor, action, subject_id, detail) FROM stdin;
01a2c3ee-f6bb-76c3-ba30-f6aad246ffd7	1798583547579	\N	\N	init	installation.create	\N	{}
01a2c3ee-f6bd-7191-b6cd-de83df1b3736	1798583547581	\N	\N	init	member.invite	01a2c3ee-f6bc-747f-b619-43f7ec2e6c97	{"name":"operator","role":"operator"}
01a2c3ee-f89e-73da-86a1-ae8ca6764443	1798583548062	01a2c3ee-f773-7590-956b-7b2f2a511997	\N	token 01a2c3ee-f688-728b-940b-7b4ada307914 (first operator token)	tenant.create	\N	{"name":"Tenant 0b69967c-aaa5-476b-ae7a-1e2cc89655a7"}
01a2c3ee-f8ab-74bc-89bd-e08aee107317	1798583548075	01a2c3ee-f773-7590-956b-7b2f2a511997	\N	token 01a2c3ee-f688-728b-940b-7b4ada307914 (first operator token)	token.create	01a2c3ee-f8a8-72cf-a7f6-b82a7aeb53ec	{"name":"tests"}
01a2c3ee-f8c5-7753-950e-92d529f16498	1798583548101	01a2c3ee-f773-7590-956b-7b2f2a511997	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	token 01a2c3ee-f8a8-72cf-a7f6-b82a7aeb53ec (tests)	site.create	\N	{"name":"Shop 13099754-300f-435d-ba08-40340ddfd6b3","origins":["https://shop.example"]}
01a2c3ee-f8d7-7646-a1d8-3b73d2c896e5	1798583548119	01a2c3ee-f773-7590-956b-7b2f2a511997	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	token 01a2c3ee-f8a8-72cf-a7f6-b82a7aeb53ec (tests)	certificate.issue	01a2c3ee-f8d3-72d1-996c-5041e62eb4dd	{"fingerprint":"8caa9e08f7c49218c82993107ec12ddc0705c5ff0e39a8a8bc709952fc3a5355","may_reenrol":true}
01a2c3ee-f8e9-76ce-b391-df05b9eefe77	1798583548137	01a2c3ee-f773-7590-956b-7b2f2a511997	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	token 01a2c3ee-f8a8-72cf-a7f6-b82a7aeb53ec (tests)	site.change_policy	\N	{"after":{"auto_reinstate":true,"bind_sessions":false,"guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":true,"human_check_probability":1e-12,"max_active_keys":3,"max_keys":12,"open_signup":true,"password_login":true,"rotation_interval_days":30,"session_lifetime_seconds":28800},"before":{"auto_reinstate":true,"bind_sessions":false,"guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":false,"human_check_probability":0.05,"max_active_keys":3,"max_keys":12,"open_signup":false,"password_login":false,"rotation_interval_days":30,"session_lifetime_seconds":28800}}
01a2c3ee-fee7-7681-a923-5d6776268959	1798583549671	01a2c3ee-f773-7590-956b-7b2f2a511997	\N	token 01a2c3ee-f688-728b-940b-7b4ada307914 (first operator token)	member.invite	01a2c3ee-fee2-73a7-a17a-2ac7cc66a620	{"name":"dana","role":"owner"}
01a2c3ee-ff28-76ef-b4e0-46aad48c0659	1798583549736	01a2c3ee-f773-7590-956b-7b2f2a511997	\N	member 01a2c3ee-fef0-73fd-99a2-debcf509a745 (dana)	member.join	01a2c3ee-fef0-73fd-99a2-debcf509a745	{"invitation":"01a2c3ee-fee2-73a7-a17a-2ac7cc66a620","role":"owner"}
01a2c3ee-ff69-72c1-ae03-42c8ce5e6f07	1798583549801	01a2c3ee-f773-7590-956b-7b2f2a511997	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	token 01a2c3ee-f8a8-72cf-a7f6-b82a7aeb53ec (tests)	client.create	01a2c3ee-ff67-750d-9fb1-3e54948dc364	{"name":"Forum","post_logout_redirect_uris":[],"redirect_uris":["https://shop.example/callback"],"require_pkce":true}
01a2c3ef-08c4-75fe-853d-1bf5852bae53	1798583552196	01a2c3ee-f773-7590-956b-7b2f2a511997	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	token 01a2c3ee-f8a8-72cf-a7f6-b82a7aeb53ec (tests)	site.change_colour	\N	{"after":{"colour":"#a2400f"},"before":{"colour":null}}
01a2c3ef-0925-75d6-a0a7-0ad06bb0c906	1798583552293	01a2c3ee-f773-7590-956b-7b2f2a511997	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	token 01a2c3ee-f8a8-72cf-a7f6-b82a7aeb53ec (tests)	site.change_logo	\N	{"after":{"logo":"2e22804fe141460fe9e552e38361c999"},"before":{"logo":null}}
01a2c3ef-09a8-75da-96f0-037f884e689f	1798583552424	01a2c3ee-f773-7590-956b-7b2f2a511997	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	token 01a2c3ee-f8a8-72cf-a7f6-b82a7aeb53ec (tests)	account.grant_device	01a2c3ef-096c-7646-927b-6fc44e8b42ab	{}
01a2c3ef-09d3-726c-88c4-1d10c7167b5f	1798583552467	01a2c3ee-f773-7590-956b-7b2f2a511997	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	token 01a2c3ee-f8a8-72cf-a7f6-b82a7aeb53ec (tests)	client.create	01a2c3ef-09d1-77ae-8203-c044772ca851	{"name":"Forum","post_logout_redirect_uris":["https://shop.example/goodbye?from=login"],"redirect_uris":["https://shop.example/callback"],"require_pkce":true}
01a2c3ef-0a4c-721f-a5bd-2e468acc562d	1798583552588	01a2c3ee-f773-7590-956b-7b2f2a511997	\N	token 01a2c3ee-f688-728b-940b-7b4ada307914 (first operator token)	member.invite	01a2c3ef-0a48-70cc-9c68-8a564c52e989	{"name":"fay","role":"owner"}
01a2c3ef-0a56-73f8-9871-29ed52cd31c1	1798583552598	01a2c3ee-f773-7590-956b-7b2f2a511997	\N	token 01a2c3ee-f688-728b-940b-7b4ada307914 (first operator token)	member.invite	01a2c3ef-0a51-703d-9c99-6e6a54c12c3a	{"name":"gus","role":"owner"}
01a2c3ef-0a8c-73c1-adcd-2171e1a84793	1798583552652	01a2c3ee-f773-7590-956b-7b2f2a511997	\N	member 01a2c3ef-0a63-7408-a4a4-b4bc8cadcaed (gus)	member.join	01a2c3ef-0a63-7408-a4a4-b4bc8cadcaed	{"invitation":"01a2c3ef-0a51-703d-9c99-6e6a54c12c3a","role":"owner"}
01a2c3ef-0a93-7360-b3c0-b8f63ec4b64f	1798583552659	01a2c3ee-f773-7590-956b-7b2f2a511997	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	token 01a2c3ee-f8a8-72cf-a7f6-b82a7aeb53ec (tests)	account.grant_device	01a2c3ef-096c-7646-927b-6fc44e8b42ab	{}
01a2c3ef-0a9b-76f0-a75b-4968b1208dd8	1798583552667	01a2c3ee-f773-7590-956b-7b2f2a511997	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	certificate 01a2c3ee-f8d3-72d1-996c-5041e62eb4dd	invitation.create	01a2c3ef-0a29-769b-ab92-e05cb4216412	{"invitation":"01a2c3ef-0a9a-7417-925b-2c071f29f21b"}
01a2c3ef-0aa1-7755-82da-526d2aa0443b	1798583552673	01a2c3ee-f773-7590-956b-7b2f2a511997	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	certificate 01a2c3ee-f8d3-72d1-996c-5041e62eb4dd	invitation.create	\N	{"invitation":"01a2c3ef-0aa0-76bf-b636-4f1d2e97fa7c"}
01a2c3ef-0ac6-7078-b14b-f831d52bb197	1798583552710	01a2c3ee-f773-7590-956b-7b2f2a511997	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	token 01a2c3ee-f8a8-72cf-a7f6-b82a7aeb53ec (tests)	site.rotate	\N	{"destroyed":[],"generation":2}
\.


--
-- Data for Name: certificates; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.certificates (id, site_id, fingerprint, active_fingerprint, pinned, may_reenrol, not_before, expires_at, created_at, revoked_at) FROM stdin;
01a2c3ee-f8d3-72d1-996c-5041e62eb4dd	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	\\x8caa9e08f7c49218c82993107ec12ddc0705c5ff0e39a8a8bc709952fc3a5355	\\x8caa9e08f7c49218c82993107ec12ddc0705c5ff0e39a8a8bc709952fc3a5355	f	t	1798579948000	1869863548000	1798583548115	\N
\.


--
-- Data for Name: changes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.changes (revision, changes) FROM stdin;
1	[{"site":"01a2c3ee-f8b1-71ca-a891-fcf6da2084d7"}]
2	["certificates"]
3	[{"site":"01a2c3ee-f8b1-71ca-a891-fcf6da2084d7"}]
4	[{"site":"01a2c3ee-f8b1-71ca-a891-fcf6da2084d7"}]
5	[{"site":"01a2c3ee-f8b1-71ca-a891-fcf6da2084d7"}]
6	[{"session":"01a2c3ef-0961-72d2-b04f-ce29203ef005"}]
7	[{"site":"01a2c3ee-f8b1-71ca-a891-fcf6da2084d7"}]
8	[{"site":"01a2c3ee-f8b1-71ca-a891-fcf6da2084d7"}]
\.


--
-- Data for Name: console_sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.console_sessions (id, member_id, digest, signed_in_at, used_at, expires_at) FROM stdin;
01a2c3ee-ff27-7694-83b5-eed873cc5e01	01a2c3ee-fef0-73fd-99a2-debcf509a745	\\x12aa7321cc7ed0851f4867c846dd101afe805ed721037a6f0845fc6026199c9e	1798583549735	1798583549735	1798626749735
01a2c3ef-0a8b-776c-a9b6-560c38b52787	01a2c3ef-0a63-7408-a4a4-b4bc8cadcaed	\\x3772739f016ea0141d87782046145c5f523d36e678cd15564c7661f2506ecd20	1798583552651	1798583552651	1798626752651
\.


--
-- Data for Name: counters; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.counters (key, count, changed_at, expires_at) FROM stdin;
\\x9f9b971923c7f29b8530bab25f3c0c25	2	1798583550783	1798584149591
\\x3b2fba714947c6b050560668c1c8d184	0	1798583552455	1798669952455
\.


--
-- Data for Name: data_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.data_keys (id, owner_id, purpose, key_id, sealed, is_pending, created_at, expires_at) FROM stdin;
01a2c3ee-f6b6-752b-b0dc-6fcb987395cc	00000000-0000-0000-0000-000000000000	sealing	1	\\x3c27862f797c042e6f7f02812e589e4ae3d3e11ee5e5417b141e8990ec7e65583366f0bccf0691d3e050a28521fa9dc267773f3b9512720158375e1f	f	1798583547504	\N
01a2c3ee-f6b6-752b-b0dc-6fcc8a200709	00000000-0000-0000-0000-000000000000	challenge	1	\\xaaf66358c1695bb17e0b8ab1175cf5dc1a3fe3964798a403d15c08463c868643765f40bbddaf2641f96e8c65b665e2b387f3c585d3bef2845cae6fc9	f	1798583547504	\N
01a2c3ee-f6b6-752b-b0dc-6fcd85215459	00000000-0000-0000-0000-000000000000	session	1	\\xe9cd3e883a27157ef09a8537324c95baedebcafafd843125e02643e521a7824262c6243a639efc059b4d8bf91fa9f0c85ffb38059af15d0b6f423a1b	f	1798583547504	\N
01a2c3ee-f6b6-752b-b0dc-6fce06e11206	00000000-0000-0000-0000-000000000000	device	1	\\xbe866e4835168a4a750f932e6143def81d5751258e912ed22cf5834203cc054f5765c102b18630963c25b87c1c8cbf5183c2670ff1058f82d3304dd1	f	1798583547504	\N
01a2c3ee-f6b6-752b-b0dc-6fcf5e1fc62e	00000000-0000-0000-0000-000000000000	ticket	1	\\xdffd0d09085fa166d33fdb8fba0a487843996c27ab7c0f1b38573b3bf1b1ab00f672114ff05b87adc627941f8b373cfcb54d5a62a6424b9c7ff80808	f	1798583547504	\N
01a2c3ee-f6b6-752b-b0dc-6fd0758694bf	00000000-0000-0000-0000-000000000000	guard	1	\\x43d0fe4062a345f2bd0533f15433b1d84eb541a2e9d2aefdf966fed755866c35e713d39b1336e2a74b949669e40d4f491ac9d3de3e54c996513568d2	f	1798583547504	\N
01a2c3ee-f8b5-706e-9bef-333418b8efa3	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	sealing	1	\\x24e4b283b31608b171981d98347e506dd4b40d22892fc89476d109aacd7f0de326e3f68323070173810b99128642bdcbdaf994f05787cb3df030c22f	f	1798583548081	\N
01a2c3ee-f8b5-706e-9bef-33350a4a6cf5	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	challenge	1	\\xed697ee2ca7c7eb6cd8d4e4874ae53c6e33907158f6345a49ec4b5ee71bab570a64ac5faed8cfaa28e024074aa4e3d45e3d909b053dc94261d77507d	f	1798583548081	\N
01a2c3ee-f8b5-706e-9bef-3336722449c1	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	session	1	\\x3aa3054f9d85aa2ece841c813282d63d2509ad0f3485964294225ab5fc54faa94401a3b65c3663a181a6cc93341b9fe53497d7fccb1ba5dbf0477a04	f	1798583548081	\N
01a2c3ee-f8b5-706e-9bef-3337c86d7b85	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	device	1	\\x1cce6c043d5aeb0b5675c8ae96a2f1d0f2e0e434e68d08c4301af2d167e28ac56f7d8ed2e5bc8b4983af72e37b6589bfb7dfa9dca01bfdaa00c795c4	f	1798583548081	\N
01a2c3ee-f8b5-706e-9bef-3338c84c3415	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	ticket	1	\\xe99d4b3533564f9c20d28200d07d6e298f9a159fb6dcd31186554138359c03a244feedc98244d1cd9e10e5b88ba1b0963f43653ed202cd62fc134018	f	1798583548081	\N
01a2c3ee-f8b5-706e-9bef-3339a3d78961	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	guard	1	\\x7a6463c9a4ab97a160b2d063640906e214fe9a7347c381b6111b20b0ccdd2d87cfc7f961035fd6ec1e8153a4c470687e9e406d9e3745c322587cb9c0	f	1798583548081	\N
\.


--
-- Data for Name: hsm_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.hsm_keys (label, owner_id, kind, generation, public_key, created_at, retired_at, check_value, backed_up_at) FROM stdin;
hk-b5d78f-r0000000000000000-1-a057	00000000-0000-0000-0000-000000000000	root	1	\N	1798583547504	\N	\\xf697ce082d74a40d5bf968b7dcf1c063	1798583552830
hk-b5d78f-c0000000000000000-1-4f8f	00000000-0000-0000-0000-000000000000	authority	1	{"kty":"EC","x":"-Gxj8i5eLYAguqyLFB_xRNqOsXDS7bdMUZK4I7-zi_g","y":"hplO_TYUNpxAdvrs1oBpXZlJP4l79FT7RQmesg2n-So"}	1798583547504	\N	\N	1798583552830
hk-b5d78f-r956b7b2f2a511997-1-5bdb	01a2c3ee-f773-7590-956b-7b2f2a511997	root	1	\N	1798583547763	\N	\\x308ab73e6c36e959db2ad51023ae489f	1798583552830
hk-b5d78f-d956b7b2f2a511997-1-4bee	01a2c3ee-f773-7590-956b-7b2f2a511997	delivery	1	{"kty":"RSA","n":"qUVCg3M_UvbA0m0x-Ld4731TEip4vFsyZ9-eCT0SdxZzgaMLQaqc1TlkJiLNMaG3NLjVIxbdoIB6DZv6C5OZc0oPx4RlVvSX9i0zDi0FdKVxJ9h6hm170dM8AWA4O5OKfcTPQSlawFmaEMWpn1TFMpnjyiEeQ1aZdzhPWYwwpveowc5LY7YBO8II3d9_mcW3j5LLttbqwZmEiW9QINScQDsZD3kN3m3WhL6jCBvnTzpuOAhH-TQYI4yxNUlNhkbhWYVukyJ3cEHjrtV5lvm6FMAgkI5PCn-9xlsDBr9QGj2Uiq22vX39mnMWD0XmugoVSCvbzg-MjpDj6VTndrd8oQ","e":"AQAB"}	1798583547763	\N	\N	1798583552830
hk-b5d78f-j956b7b2f2a511997-1-b31c	01a2c3ee-f773-7590-956b-7b2f2a511997	signing	1	{"kty":"RSA","n":"lkvC7N2eAnIw5bvFXh4fOwOuHbfVNuBqh8w-UovHaxJYHaNVGB_msT1TAmuMBzwRM5hklhWrjWubY5NRqH5zDrp7_IvEkrdSS9bdK71Gvr6Swwkg0p7MHNE7qo1SMuPw67mvbXoBI_WgdIgQ1uJH7-DxipxW3tCdsi2lHWdxkxJhJgzylISIW4z2Bl39bnOa0lyKr7JMBBCyE1G4fgy8auJTnjVJ1TRw4fi9g4_Zbx9zwJaponibXklIvqB-r9r3yWxf9GmQj3V3m0lMr9I4UHOrZpNfaRAf8HGL0wnHKivQs2U9xqmyw5HyKz-nRoFpTxfwLjyaZ6MTz_0uGyhk-Q","e":"AQAB"}	1798583547763	\N	\N	1798583552830
hk-b5d78f-sa891fcf6da2084d7-1-0a1d	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	secret	1	\N	1798583548081	\N	\\xdbf6738835a81bf68e08a53336b7ec04	1798583552830
hk-b5d78f-sa891fcf6da2084d7-2-f68e	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	secret	2	\N	1798583552706	\N	\\xbf464acea8fbb202c720f9a3899378ff	1798583552830
\.


--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.installation (id, label_prefix, ca_certificate, revision, created_at) FROM stdin;
1	hk-b5d78f	\\x308201a63082014ba003020102021100afda26088b51c27b5627b66f781e7562300a06082a8648ce3d040302301f311d301b06035504030c1448616c666b657920434120686b2d6235643738663020170d3236313232393231333232375a180f32303536313232393232333232375a301f311d301b06035504030c1448616c666b657920434120686b2d6235643738663059301306072a8648ce3d020106082a8648ce3d03010703420004f86c63f22e5e2d8020baac8b141ff144da8eb170d2edb74c5192b823bfb38bf886994efd3614369c4076faecd680695d99493f897bf454fb45099eb20da7f92aa3663064301f0603551d230418301680146004b120ebabc496405ed083c858d89933f995ad300e0603551d0f0101ff040403020106301d0603551d0e041604146004b120ebabc496405ed083c858d89933f995ad30120603551d130101ff040830060101ff020100300a06082a8648ce3d04030203490030460221008778a485dbe6fc236a11fbcfb1d642810ffd463c6c31c833f2e4f7193e86c5a70221008d831ad49c31bf527fac40a74e51446073abbcccc24ab449d4413bfcfb05c0c7	8	1798583547504
\.


--
-- Data for Name: invitations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.invitations (id, site_id, digest, certificate_id, account_id, names_account, expires_at, invited_by, is_taken_up) FROM stdin;
01a2c3ef-0a9a-7417-925b-2c071f29f21b	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	\\x52f50fe36cca2d9e03546df0b0ed2b1340b0dda5812b9b391351bdf1194a8c60	01a2c3ee-f8d3-72d1-996c-5041e62eb4dd	01a2c3ef-0a29-769b-ab92-e05cb4216412	t	1799188352666	\N	f
01a2c3ef-0aa0-76bf-b636-4f1d2e97fa7c	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	\\x906c828fdb0800dd2c555742a86883508e051e4ccd60f081d046066c92d671fa	01a2c3ee-f8d3-72d1-996c-5041e62eb4dd	\N	f	1799188352672	\N	f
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
01a2c3ee-f6bc-747f-b619-43f7ec2e6c97	\N	operator	operator	operator	\\xac7373d01b2f288777ab12ebfdf2ef9a44c92bca1e431aa31858e42d787970cd	\N	\N	1798583547504	1799188347504
01a2c3ef-0a48-70cc-9c68-8a564c52e989	01a2c3ee-f773-7590-956b-7b2f2a511997	fay	fay/2f2a511997	owner	\\x9f29e5cc03236072ba47c13ecd3739d992dc3effa92b960aec57f5aed3f79893	\N	01a2c3ee-f688-728b-940b-7b4ada307914	1798583552584	1799188352584
\.


--
-- Data for Name: members; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.members (id, tenant_id, name, username, role, password_recipe, password_digest, totp_secret, totp_step, recovery_codes, credential, created_at, last_sign_in_at) FROM stdin;
01a2c3ee-fef0-73fd-99a2-debcf509a745	01a2c3ee-f773-7590-956b-7b2f2a511997	dana	dana/2f2a511997	owner	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$yYkFsefum9kslBCZEd9BpQ	\\x40bcc9cdce930377d9a5252894ab2eeb	\\x00000001db962a2e9aca179eb467362ec457c7af7ff979cd3bbc32ddad23df9eb7ab90ef50c405e8baa9761b74437b0b62103218	59952784	["28dhigkxgOvdt7fE0GadTSuZ5O1WHEN2FsFU9ONyv38","ITYYX9mxSa2FgUZvhjJaKWa-Shjckgnl-_7oJP_AEek","wy-6PB76RV8BKLOf3HLNJscJk0Y71xbs9iIf_CHgJkI","BKoLBdCgEDfDVVIS-57RTk1eOqlHXAEa-70DA1THfzk","ouFRWzXwiZjPiCrQrBnWAYTlFJxf7aXGpvQaPUikpoE","IE2pMPcJO19J3YFTdGbcIS_fR7RSiwvvjRhsMbE7Q04","kiYVwAhMK2gTY_aC93bjkF9B-ny2_lgAaGy0EBTd9Bw","sLfkMzdmsad8oEDd8nwD_lMAq2iECMbtNi7IfIRmL84","YnXi4UPgJj9XR4mqtDfTTQqXoklJDxHtPEwM_9vT1Jw","CUlrHRDiFx4vK7ulR_uRoSBXPkTTO8gIrePW7z0bOYM"]	1	1798583549695	1798583549695
01a2c3ef-0a63-7408-a4a4-b4bc8cadcaed	01a2c3ee-f773-7590-956b-7b2f2a511997	gus	gus/2f2a511997	owner	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$jN5yRAwRajtPf2onNpYZtA	\\xd61cbe7727e6790ac9081b8a256111b8	\\x0000000101b50de582c2daa4681014159a2fb72ada7bf21b6e00a9f55073ba56825b910140f2c1017858c3e213427f688028ff1d	59952785	["JOO6PlKurcpmq7VYCazlBadHH9UleKCqfXb00w0MipM","isF_wtdsTLhbIELm8lb0-044h01csn41H5JfmSA2L5g","G5YTgzY_9EwiSHazW5NdkxcAF_dBBPeUSapEYft0Wrw","CVtbBr_lp2_RNN_fcvPI3-Ctf_nyGd7KT8CZggdm1oI","d53jaGGh27VUSJaGLp3OTkgPpGelPmsfylCZjr59VzA","2ELHjtTQ_wrSsaZkRDyM5HRps0dvh4l4A0oMZ3Ln2fU","A-Ied0VRFqfMjGni-ZXf3wRXp_MeFL4AZStf_wdGPs4","7xT4TxByCcwJDOAyHZoBFUmfRcR4ZJPOnMvlG__J6EM","_II03-6TFFlOj0NI3R-1iY4BvhUkooV1MmxesbPimyA","VahVB0XKt5_5tez_POG6keaT-l2OkVFocuxSgHL_JCs"]	1	1798583552628	1798583552628
\.


--
-- Data for Name: oidc_clients; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_clients (id, site_id, name, secret_digest, redirect_uris, post_logout_redirect_uris, require_pkce, created_at) FROM stdin;
01a2c3ee-ff67-750d-9fb1-3e54948dc364	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	Forum	\\x67778b0388605292d487a41b73cb5c34041a68fc33f9d6a389461dce50ea4172	["https://shop.example/callback"]	[]	t	1798583549799
01a2c3ef-09d1-77ae-8203-c044772ca851	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	Forum	\\x036f25fd1278ee84248df3adba67a009c414cf311485ec69aafcbc752012fb08	["https://shop.example/callback"]	["https://shop.example/goodbye?from=login"]	t	1798583552465
\.


--
-- Data for Name: oidc_grants; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_grants (id, client_id, session_id, redirect_uri, code_challenge, nonce, has_profile, expires_at) FROM stdin;
01a2c3ef-09fd-7482-a802-eecfb914326d	01a2c3ef-09d1-77ae-8203-c044772ca851	01a2c3ef-09e7-74f0-bdf8-a6e42a21f55f	https://shop.example/callback	E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM	n-1	f	1798612353000
\.


--
-- Data for Name: oidc_sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_sessions (id, site_id, digest, method, address, request_id) FROM stdin;
01a2c3ef-09e7-74f0-bdf8-a6e42a21f55f	01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	\\x534c764a5049cd36559be5a0bc786bef128e6700f4aa519dabcd688d7f085c44	swk	\N	62e19c1e-b80d-4174-b262-4d0b2783beb9
\.


--
-- Data for Name: oidc_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_tokens (digest, grant_id, kind, spent, expires_at) FROM stdin;
\\x40664ffc7532b7bfdd15ee4f9abe3a4fb34556620ad49b0501b92feb0c3932b5	01a2c3ef-09fd-7482-a802-eecfb914326d	code	t	1798612353000
\\xe5f10abd3d796776a5ae2d8fa6269137b7e44210ceee62a8f8ef680db4d38df4	01a2c3ef-09fd-7482-a802-eecfb914326d	access_token	f	1798584152520
\\x46cb1913b4841815289e241732de7f92b269cf52b4b872f762a1d90c9812fb70	01a2c3ef-09fd-7482-a802-eecfb914326d	refresh_token	t	1798612353000
\\xb813fa444b7654027c65f8cec2994e058e5224139d7744decf9e10ae9abb5cc0	01a2c3ef-09fd-7482-a802-eecfb914326d	access_token	f	1798584152536
\\xcc27ec6e62d7c93e6a50a100034773349866090feb349550b1a77cf9cc2d6200	01a2c3ef-09fd-7482-a802-eecfb914326d	refresh_token	f	1798612353000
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
m0001_core	1798583547
m0002_console	1798583547
m0003_oidc	1798583547
m0004_vault	1798583547
m0005_safekeeping	1798583547
m0006_unlockers	1798583547
m0007_branding	1798583547
\.


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sessions (id, account_id, created_at, expires_at, key_id) FROM stdin;
01a2c3ee-fb62-7248-9794-412cff566443	01a2c3ee-fb4a-7409-938e-38180b7fbff2	1798583548770	1798612349000	1
01a2c3ee-fc6f-76f2-9385-8d68d2743ba8	01a2c3ee-fc57-7013-99fd-db9d0b4bb0cb	1798583549039	1798612350000	1
01a2c3ef-0113-7588-85f3-4e958f49a606	01a2c3ef-00fa-7306-8fab-dee844c632de	1798583550227	1798612351000	1
01a2c3ef-0948-70ae-81f4-fbf28014173f	01a2c3ef-0937-7497-b56a-0e35140b7c7b	1798583552328	1798612353000	1
01a2c3ef-0956-74d0-8798-107597e40610	01a2c3ef-0937-7497-b56a-0e35140b7c7b	1798583552342	1798612353000	1
01a2c3ef-09c7-72e7-bca1-667ba00c9715	01a2c3ef-096c-7646-927b-6fc44e8b42ab	1798583552455	1798612353000	1
01a2c3ef-09e7-74f0-bdf8-a6e42a21f55f	01a2c3ef-0937-7497-b56a-0e35140b7c7b	1798583552487	1798612353000	1
01a2c3ef-0a3b-74df-af84-dd207b92d602	01a2c3ef-0a29-769b-ab92-e05cb4216412	1798583552571	1798612353000	1
\.


--
-- Data for Name: site_logos; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.site_logos (site_id, png) FROM stdin;
01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	\\x89504e470d0a1a0a0000000d49484452000000a0000000500802000000113fe963000000924944415478daedd1410d000008c43042f0afeb64618217e924ac93d2e7da02c0022cc0022cc0022cc080055880055880055880010bb0000bb0000bb0000b3060011660011660011660c0022cc0022cc0022cc0800558800558800558800518b0000bb0000bb0000b3060011660011660011660c0022cc0022cc0022cc0020c58800558800558800518b0000bb0000bb0ae5ac9b2016bf681c8970000000049454e44ae426082
\.


--
-- Data for Name: sites; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sites (id, tenant_id, name, origins, policy, check_provider, generation, next_rotation_at, created_at, pending_key, deleted_at, colour, logo_hash) FROM stdin;
01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	01a2c3ee-f773-7590-956b-7b2f2a511997	Shop 13099754-300f-435d-ba08-40340ddfd6b3	["https://shop.example"]	{"rotation_interval_days":30,"max_keys":12,"max_active_keys":3,"auto_reinstate":true,"session_lifetime_seconds":28800,"hosted_login":true,"open_signup":true,"password_login":true,"bind_sessions":false,"human_check_probability":1e-12,"guard":{"max_trust":5,"work_after_failures":3,"work_bits":16,"max_work_bits":22,"wait_after_failures":10,"max_wait_minutes":60,"address_failure_limit":60}}	\N	2	1801175552706	1798583548081	\N	\N	#a2400f	2e22804fe141460fe9e552e38361c999
\.


--
-- Data for Name: spent; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.spent (id) FROM stdin;
\\x000001a2c3f38f3962aabc377c10867c48cc3719165c4a3e
\\x000001a2c3f39047d2c45372e7e39497ba494cd4f17672e5
\\x000001a2c3f392732dae6430c21a85fa1bf57727d9928ea1
\\x000001a2c3f394e4d426014d1d01d22670387ce738a8d362
\\x000001a2c3f3971d0776eaf4334b9fa2579be30b45b652c8
\\x000001a2c3f398aba5311ed78d5f8cf0d24bd0ce53f70c55
\\x000001a2c3f39c07430a05c86b3e9035e4e7bac3adc0cfd3
\\x000001a2c3f39c5179d25c5ca6c03de6ca686d933df890f7
\\x000001a2c3f39d1c971088c2d8b69f095eb1e9c5336135e9
\\x000001a2c3f39d30e4592550061bd5bdd6d55b187736679c
\\x000001a2c3f39d3c1f20fbe05b665ee2ef93b73a5a24ba9e
\\x000001a2c3f39d8ca5a2ebb3ed6cd3a30bb5ac42396051c9
\\x000001a2c3f39dc0c5a244fe464fc3c27bdce71e621e37ed
\\x000001a2c3f39e10752df0b97df8422d932f3333c9f78cdf
\.


--
-- Data for Name: statistics; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.statistics (site_id, hour, logins, failures, renewals) FROM stdin;
01a2c3ee-f8b1-71ca-a891-fcf6da2084d7	499606	9	0	0
\.


--
-- Data for Name: tenants; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tenants (id, name, created_at, deleted_at) FROM stdin;
01a2c3ee-f773-7590-956b-7b2f2a511997	Tenant 0b69967c-aaa5-476b-ae7a-1e2cc89655a7	1798583547763	\N
\.


--
-- Data for Name: tokens; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tokens (id, tenant_id, name, digest, created_at) FROM stdin;
01a2c3ee-f688-728b-940b-7b4ada307914	\N	first operator token	\\x986f7715b19cc4ed2e01e7ab33a29f18c8622b7d1b8c451207fd00b925ee9a71	1798583547504
01a2c3ee-f8a8-72cf-a7f6-b82a7aeb53ec	01a2c3ee-f773-7590-956b-7b2f2a511997	tests	\\x523b6d286f9bdffa3b526a2db8330a6ac0f0cec8688ec0c785f4d06ff3bb3843	1798583548072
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
5bf625fc-eb54-b176-59cf-0aa92d1bcf03	2b85e340-da81-b853-aca0-ecf73d9e6fc2
c99d159e-d9a5-f50e-d369-da58b7804aa5	2b85e340-da81-b853-aca0-ecf73d9e6fc2
f370bdfe-2270-1e5c-4ba9-3b44b9524840	2b85e340-da81-b853-aca0-ecf73d9e6fc2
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
06052fd7-a53b-47c5-b4b5-eaee909b8e42	cf609333-9d74-02ce-6fbf-ccf14c214a38	1	1798502400000	\\x000000013740e24491a29aa081c7809d1856254c368d24be3ef58ba21b782517d748da014768a1a0c59fb6d4c8380e679d00a0e5b9b5e8e49936acc2aac7ccd9d72e9d71bbfb7960d6dc30a974ac8e0655891674714f34e431c5ec5e56ca20d00145c8089c95f5ce7a7464abe41500d6f89eebb3ac41b746b54a2218d51403ef12ce1777afa941f37a4df582384cb00b6b557970a888a36b618cea02416337075930b186b2132219d8a696a6f947fda69ec4b187f9223be963b8e847237addd3cbfeea1d7d7c533b77f8bdeba4cd04049200355ab6460f509123c024a2f16065f5f63aa9566273d76f1714506ecb5e4cdaa98e4f87ea7aa6f952e2fc9255a52dbc0b212915429f0f08631036b56a32254a471546ccc2a1578a0dc2c0f8d58b1be08eb77b42709397cf2e03fa5a78f040566e45b1d6254c2380b12351397b35cdb75f26e09f8ed506a50d188695d9643d0bc34707237d7320fd98fa80d76ad313c05223d853c0c8765863d2bffaca40fefbfbe1053ec2c589757a562e62a284130c0bffbf05e30c1116d960d8a3bf21cf3505677e1aa35bc2ce05261c310354884bf85ebb5e4d681a3dfb7b4a278ea7dd6c08d5c60deb4c5a50cba44b4c514abe345e7746a9ea239678a19e85a44c638b876fe08c635e686b2adcfeb153a0ffe48793af83a9a0f73f395683d43cc98e0ad11e31c13962e3458b3cd01371625b7f857e65b1a7793737033ce4cfda0518cab66f68eae40e768eadb1344325908edfcd2dc9acfed87189295e74394455ae2ac8671509da3011147a5bde2f5f173e80dc2d4f3cdb565877d2623aaf0207489ea264b68a57d6ef93c7213b40c0bb31c03b88a98c3399d1f0b7e04537c018a7ec8cf1280bdb6c5af7a339890dfa209dbee37f081a5b607f7af180bf9c37fa981847a818083ae4bdda6c3cc648e1fe3ee3d6811e8ab596fef848637a2ddc8df6c7325ec3020b56fbddea126e98d007c51f0b7582ca5531c7c7621cae1e35a7f538a2860dc2f911fd59162ef5585a57584477fadec755830e7537fc74dfc16ac844353091928e73b357bf8b888e68fbe2b6751526e938037e31263256e3a917f90d7a6106b3fa14c5d902f93ce2b8efd8bdfff91551b24f6f2bc5842e6a756bb660e80c1fdff2d137e6127913d9d7ca5714614f675ade72a32310c286b1628a0933f0256c80e88db563134e88a5d7bb26e5979a24ab1ff0f1e22f2ba16f3e5a36dcd3aabd1a070c48ef939beb4a08cdc224a66a0076b4d7afc758ada8d18d3e69d76c3f54f64d93507700f0cb74b4ba274b0eea34030a65681d4bbffdf8f3e024562299beb4e7d1cf88da63f98f2cf10575d36a02280abc75b6044027c9123e67088a26144bf814fb1bda5550389cbd0aa0e029154dcf9de8b900eca56e76c9bcfaa93723d8a7929fd6e93c23b5408c44439b5621c9a7c56ab5a5ebd22ac5c49b0c99b047fcd1100acec8ed45067ed2fdf820041fb85f1e55a399f9e47e5b97746ab4fe4a1c442640ca149e835255d25f06c94d44f77411732791000bc45d6cfcfee642b1542d3e52e2b33d06f275db731f0e2272065bf829198e292b1cbdfd458851c8ab66fd8b70cd1b3dbfab2af7ae912d28f5c1eec19ca2132335ff93b849cbb68894db0e4a88f63d08dd347ef106412d7851da399206f712ed64ac79d1f5737d7a5090e0bfbde3ffdb74ae9a1c03f1533f1acbf3c5953ffebf530747860838021616303893fd36ad84e685f9785a248e71c0b2d77bb91e228ef9a7d25bbc8ab1f993b10b79bea452b5da8a4c15ebea41788615be2c2e26f7df53d50b15b8f285944a869180d6740f07e0aa0969350b6af05caa64a31c3d7638e12c2ce9e66c6f4f09c2d4c2ccb6b114a6d9fe2b0d2cdc4654e848b7f8a1effb0478df6da3dc80bb0f546748aa0cc37e7b7631a7451a1a6850a38606bb28dace4aee369d61687a63a62fc3710331e75c5b1dbf772e46e08bf445d351d7dc83183385b9b3a6af3c886114e55f11fc8dc894c0e9d4759942fa94f4e940033b79c3cb105b4b42b1c5e50a97091e86d0152ae774b00b8ecfe543b2d261102d263ac510ce2592262e2bffed588417da201956e9e4e04cabe61f013b7954186f58ea32b1a253e2a8a3c25d3153946c39593d78971888800108b199857c71cce5b6e2204125aa716a3d42fdeeac247bfa0d6c9fae382255ffe1a0281a2aa6eb89e0ec397566b24c92ca8f5e6a1c10c64a84bd2de1b57289d77a2dec892e58bcc59bfda839a8f10f8422b8
1256d0df-fac4-41fa-a603-2ccc0d26432b	2b85e340-da81-b853-aca0-ecf73d9e6fc2	3	1798502400000	\\x00000001a25224f939e52507b81b137d8e2c43e83f9ebee5ddd994554aed6c9485f8e71d72d71fe3f6b29ec556447fd3a6ebae71941810a7476c4723bf1b48a0e664cd006008e3d16e28315c10a900222a99231e2d6579196a01dfb166b32e697f266ec2b7673c319d4106ddbef5d7131d12093f0fdde8334e95b7eb2db2ea6657561e641703aafc2d63a070e688b61ef2f83f3224e3ce3cc9fe36df5e0e0b8a7ddb4ba4aa4dbaaf3d3e6bbd20e57437b0e2a6ba00c1465bf843d0fa71e7ca4e3408b911071ac8a4119d61da20f95026913beec0aab62bb3d02169cb7641087f0e828a85eb1a1af365854f1c4c8b5190cf89fd7334feece4079f4c56b879320dd1e40235fdcf3a5f5d92427e67e8af13dbe337857bff50fda2fc8198975644004e5a760a09806c8d2cb0172e1671c8c202c7f40c551455471b419c428e0321bd25b24e1876a269935e15fdaef80a2b391f5f65688595b3b1e5fe2f0e2328840b6ccc796dd5daa070c0801d4b1b323c0807f75c52094b15aef3a83db913e3690cce6cdcb2128656fe46ee0bcf8a9dd343c7a537d8ffac8b591c0d4cf4d017e41bdbff25c2d6fff5b1b244615f05977404e1c35dec41ec55c8f2eb1b22933441d2d2d46d221f61b3878c4caaf4208cd51448ea108ebe29ea11fb9be0945ff23faa1a778b8ddb039a711c37e4d1ea6e2e5d53ba29651bc41aa45a04af198e4471424d7266a91dabfbe5a1c341b05cd34ff1bc25d8c828951eabfaa9d80848eb29b74335ccc20bfb515d8a698e533b7fdbf3ebd4861aca04e01f1389ff462cc8de0bdb349c1e5b15f24037780c436e0f59a227615018394cc96001766b81682cdfa05d917fce11829650de106a6cf3342eff19bc0c3a296f23f44715c363a6744887afc5d622114f37217a3f9da4b4e3df3c5c84058f767e05000838c8c91e9a128588accb6376b72582fe44e638752af58b9d9fe22d04469c5e552fa61d9d13dc3784317de86b6791affd1f3e1667b0da58b4faa2f8ab6d563a1d7b957c646a83f29344056b9cb1eafcd145030072fdff17b023283c40958a17a1a29b804aca466ebc193443a77fcb8c8a4f83e7069703c71c30fc333ee3da4d30f2997b5b2709241abedde59b75d9681350053fce3ad3f68e8da7c03c0146eaf5e10d1ca5e208f78166126420263057b5150f90d7309931a12c6b9d227d98b7b85894a3d242ac2b9409cd66355ba2b2dbd4c517ae6b00775be5ccbeeae56c974354103654edc27423e7daa72c4808031995614aea2ff7a8dfb30a3b725d8238cc9e99c74002c5193a5a43aac2224432cf1a2103d91bf655cf91b5de2e608e25fb7cf8e38c86213152e3c04d7e7bbb8ce86a7c060d3b8a83a57d68e52a72f746aa08fb1f51e221450879e290feb37fff650f09f406f26859705778559eb6f4ecd764eeb8e76649de4033755eafa691f879a3d1fa36b43020d0489c0d0cde9ff9b5acbe59d24aea5efd60e27bfbe63441652acc77bb6a2b6cea2f742c4dd9e00da87050135aeb68a5baf143cc61417a2ea4ef026f792fd21945d1df03368749511883792e18642ccc0c71008edda0fdc0546fb936266f295bfabef2381a20b5d3729aafb9c681bec4825db6a87373a9398ad9d718bf08dd7e22ce1113656d3c0f6bbb5791e5f8906f2f59c308395bbb6a6afdae8b5fdcc16ac731003ed0d24e5ccb707ead0f17576bda5afb959ea4ddc12a3093e07ebd1d03b1b9679f65edaf66b2220dd0247ad2e483889c6674d3ae2dc76e52faa8b15432bd827f64f4ba79de4196c2a99e7c1d3a90b47642d764da734475d7a9eb200a68f79941eeca7f5a71f958cf4aed6b1ebac02ad50d07a1c5b00017eff2f05e30b53e6e19e9c72ef2de26b667db857153ce28b6b1a90833879716e30dd28c282a51b594732512e65625a657940e84d0286d831fdb2b2ea7995fdf3b60ae7064be23dd932270dba421435f134b46a5db278780438839de177f6860ea043a63e1814cc240d1a41728c73b66dbead79d0ab498aac9f30420574acdfdc24ad3a900f820ca31b93337636ca29fe3246c18ce9b3efc21083947f16574d18c678f3814542bcc590cd2dbbe8142b230a0ad3d9770bc7a57708b820d61ef1cbe1d2adb40396adfe040ce9f33a88d07469d816ee578c8669a530c6f96e2c003f4f09602d5471017d09281a3742b7a90a56036ceaaab27b815c99b593a5b8780cf6fe751a179afe0af0f991bdb95356bf81c8aacbaa3cdc2e002e85bcb83bb72d678c2768ea237bc8f00cb8afa4f5ce482018e5743c6d93d4df465cd6e13e90d3d1dc921f96f955a563dfe6080f466f0ea8a5fa76ffeec0991cf35664d54249ec06101cabed8115df5cb697d16e6aa939f6906bc94d7ffcb5b309ac903cc2e7e82660f7e4b0c0d394498af054c1d4e81e0cae121a2fe3f492dc5edc83f3d4b81e976041e51249658df65ce5d20e132596b280b8da9effcdddc57df7802457390dfdf07b6923d6955522d8658bcab1921dc8743e1d065c1e77d83d75c48309d1ff2a4373a8a38143b956f79cbac543cfc3f59f0c3b688d13a3ed51173d0772942b0c0b1deaea398e14d52dfcd5df7eb63010381082015efcd4fe3cae275512b1aeadd93e8487bec841e7ba35be65118e68585569b5759cbd0e46e9e4f221e90de6b5e6415e32175c25f69467b0e4af20e4f2f0631e22cb5b350164f4298a68b5417faf611ffba0d617d17e69d762bef41e444d704cfc283b307f396116c71e0e0f60e64852aa1e6bed1c6e5fabf3a1eeb1f100089bae3fd882a39b2c5a38febc63405222e05180552964150778a7d28a0ddf514185747c0434a4ee6b330f67e2dc1f907fcbd69160ab8ffc91d25d3cd47cb0d3a1c5e910edb57e6beaa91376993bd1d56c82ea5ee2512b8c91629bad4d367d072892924d42750270e8ff088ae9f25b521e13769c7c1b2a9e5c8a8dc684c75de98a5e76c9fe4e550b47e8e78106867d786d77db74afb3e6f9f4cc0f8f1efee8b4ad875037047455a84716a8a5ab082881f8152fe93c589f80872bac736a692566b0d63b5bd6dbc3b70aafe41d559501352647599250c1b5340733af19ec3aad031fbeaf00457e0d96d5e4dc081a76125154c6ed1707dd2adf44127e760ce4d8204963f7cb1d59fbefb4b4bb041455f007df853d6447b0451788a83d8d020aa44b7a7b7f274e35566b47c49adfb549b84fb5048a494d86a8ec3253d9e1a28a92901eb2fcdf8
6ed9d50d-c645-4171-9213-3e2fd26c451b	2b85e340-da81-b853-aca0-ecf73d9e6fc2	4	1798502400000	\\x00000001226b84a0edd7f6448ee8eb328e4bd644876f68c5f0f69907ba3d7a7176a62114888ca276c03675b231b74257fbbecb337acf8e247a7098b5e78882e55ab83dca6c8febb517fdc24046b9ec4a848ba72baabf80dfe502a3c062d2d0af97b13ab7b1f5c1993644a6073e3b0f8a7e4cc0029cbc799b2b3e08f5fa6b54ba6a9e816cb7aa38df21b7c110472c19f5006fd7a2496fc4a254cdfadded86c4e8fb65f822ebeb67575a07f3f9d7e18ad5a6f5c5dab37d7d94fa81d99b9e6d1adf1a004ddd1170a8f068f98da456f23b6ac3c4ec12b54544e61f538091fea10b04a232174401821ca3d6044d6b9ae7595a303b664fb445e02a177fbe306195e80188a66cfefd74dc2708f437cbd1edc3f0795ec1533d06827e7512c4d820b101f123e553f48dbce8937dbc232428759052cbbca4739201d61d05dccdf863c34029fac5c2a12edaef1ea892f8abeeb209628b09528cb652990db43f1cdb702636f6dd68c1304501008e0bdf7bf0cef862ca89084c3316ce03907766d675932efb377edd5142fae4fd4a5b60ffb7344ceb34169a35454db1ae0e47797e1c4aa2e6c99eedefd15d8b55e557addf94803f0315ef822024f83778a553b70e9bec26faaead4c911ff3760043b3b1be88663fbc0a68f47c8a065435d1b70f4c0834c6378869b5cb70ce9660af57bc73d8546d58e5e4a208d5a3dd8bc520b173138dcc43b97b531d82e7d2f859ecb6aea425be7eb447b79059c16c333ac4b20a166cc6645e42f8532418ced88328312eb495036c493398e652f45c7181e50ab0be3d94909f44309d8db2531c2dc1b40e18bad68c0f9d779d1932624e5cfebcdb95540ee8c0012bff8724022588a641b0486becaabd2880508e9c5d88fefa322759ffc50e2ce3a91f04b3f8a5a793b1410418777f583361df261f80e5fd5ccf6cd88128e250c9c7e939bc62080a5fc0a2adc1d6171d3ca7875741cf8ba6dbdd727ffc9b1aab297153e78942802d1c6b399c8e468a260ea7b9d34bf53cfff8707a05dcace39aff95ed67c73ae2c60680f53f6eccf01cfd439060d87ee9175dd0958f69d08c6773ec508a3124bdc437b16201699e401dd595d1509fada5fd8dd178c0c81db28e634df216cdea07a065c2be64b29689201f20e2f17aab9a0ca5111486335bb24e09e4076514df3442d10433089498a4de65990b08d6da7a314073021a566c3146d6f7834b10c2a0ff1736c7994df04711c2ea5f78deacc513cb057edf7083a7d7364fc09b8c4fb8f75a318ce3ac92de9f1cef472a3065cfc1bcdc521106d6d09177f763c7ff8ac631af383337542ca7b8a1214e545af4e2e1ac97fb45a7b0cdf433e5f78cdf0fbb1b59b8134d0370a79f8f4181d3f47c388b7c6716f9677b7bef8372869153c97df94edfaad3ca80d6dcf7706323c87268ac66d90c3463d4331d7fae99dc64e0c6f5ce8c63ae436b767a76d3929d7fc1f9bef96b737dfdb6601c82047ed6d16380c801c865fbc25a4b420bb5560d2e8bf91db930daad1c5b28e2652e927c0083c182b04ecc21bec37879ce65cc13cbbf07ff309b5be58c44a1c5ea5c5f077a13221143b8b417bb739ef2b451b3e0f040e8d3002153ebde30cc9d03da9d387ee9de8abfab53c0754706fe3fef9250b44008f802071682384520cbdb6360198df82fa9c90854d775b247f01c3392f0613a9dbe52889d099d0c15e26b6a29c746212439d25f856c56404165c811dc634422eaecac2ab74ffc73a4e4d6b41b48f42972e79ce54fd370a3acdc5641925724cdd03f04fa1ee4d0a7671835353cec1efa54c617413f60b1d3ffc0efb8a95c9aa04a671e0b2ef194edec3e6f03d86c499b89e94432976a64f43ed0e56532fc16b75a388267e8e4c614133eef7e84986e75270df7b9a302fe7677b59e0d3473d2c574c87b5ae85d46e130ec7757b6a3443c266d93105c0fab041d9bacc1b6f0703965d395eda224ff41ba886209b8fcc3930051d2482daa47c6c00b261376ebcc482d0af32384df79313d1df546e73c0f28469a9699c581ae8a33d524109a54bfbc7fbceca95e430db4a967904f54504f78577e065b2eeff33e37f4bb9f5cbbe5433dd70015811a7b6696f567c0cae5946a8e0cd994d662fecc810e848cdef9a8abcb805524a25e944fa66c0730be210331d1cfba4432214210b6419638749b646099e52301ef7e771b1b4322bce2e4260c9dddf3bf5d5d141ee1ae831a014b1c5da2686e61ea6ae94149763d0c453c160572983311606a010e30fc13913e418025d3c64126e830f4087d2180361089d27e8e7b4117b6200561d404173084a9b1882bfc4924de1e2174f1047bf23b7e7f0f358489ca61ea5026d9c7183f83a3af3e90787f1e96b6f1ebab7a661045e81bee38b3dc2b69f410441507b302cb985f2dad82b6a7fd556b1989635a2b91f683841dffb1f5cabf1d7f37d6a5f595bf81b4aa5b45be6ec77f57be47dd4e7d99d2b50555089fe0e2c85fcceb17fa7ddb95c4fea79a35b57117dfe15d3e89ff24fed24672a76aaecca4ec453c20d15eb72af19c4595cb075cd7ed9f9d632fb82e97140c962da31bb7825a962a418985d990a211b021ec7a31fe6005845bc73339a2007150e6240a416f06416b69ae01659f7097c4277c4a1f7be67665f087b9725a8690c408d815fd21ed980f055877f0f9fe870dafb0ff9e99f025a72eeb397d458d9afaf1db5cfeee9d1d40b7667847cb52f0e7d3533391beef53c255bd3ae352a4819645d25f0aab825e7cbf394d9a4dbb0fa9126779bfaf747fa584ae690ad22e361ea586c0735ac0f7efa1bca594bc21220b5d5a365b078205e411aebcf1c18dd8cbdce1a07599d32b29aed287a28b4c5d340b44856773b16a1c3afb9282ac0d47ba221462fcff5f7f1be8cd94973419a432e2840d26845e51b5263e188e16e97397f7324b70b4fb054b8896b44d19964e2747a04c9163681c45eec97b316285c677fa76c49f2625d312441c196738d24196522670b985ebf7425b7b0f65dcf78ff979e8da95d20f0b3067231b8da25cad9253d96b4fa7c1162f7a5156ea5bab4ee13fa5b46b606e8bfb7af1cc78b0d55e0ed97c4148d56481b62df2e15b126170ea6b29a17e6f7dda355a5cda663b82334ed31bd49b83f35ca797c8d7592db6db6e089f36c7484608b7c0ecfdd1fe0b20eef7913fb7d68369bd2610bf2a62c1845c0cfe0602b31d7996d63511e592e5839bab297f124d0732b22714976c369e6b76ec1c6892c13e0860def6664f1c890974fdbdccb187cb6b968c31512407fde2580dfa0b6c1672389a3724ea952e23c3a21701557f53e7168c79cdc1349acc47a3bea9113d414d5baf9cdd38a0158323811b99289de3c2cd4a6a4db793c059712001aff1e8d06ed803411c8e9f50a2c5a6ca54ef9f5dea4f51635f54390404c519ce5ed06a9d28d44b0d90084457aead4ed1f16149e8f915d4c6f3288594feaefab20bba49287bb354e34da61247034b8e67939dc31f94b91031f9d3dc94e6827cd7f54dc0a104fa828585cb4a58254e387b029bdd030230c43e488f0cf15334f5ca2991b9af573a109ad9fe26e132bb8cf0003152005241a7025a74f87b54d40d742feb2973aad81f9fd21fab2036cf3a7d4b623381f97668b04d3dab2ba659a884ded84817c0a0340c2c4e660ec7118c766be54d125b08b68f4d6cbcc91b12c090e324c57efb13d9f469c2d9f7a021416ed78e75706f7519173efdab17c3537876a9a326292b1f3088c9eeeec54d5acb515ef066dad253cad4338cf172fc1e351b535faeaea006b7d7798aef1caa6dd46122479894ff489705cf74035c3ae55fd003eaab20bf2285ba05d3ba3aee603de117d33417340fe702eec6b3e02c7869c9d0f9cf007789c564dae1e1f8a1312bd98716c0482ed53f83d540c568278a4c61e1410e43536f96600f96a9fcebab6a51d9aae311d00cf1ea90ef041bbda3a57eee6b1aaa8e046f2ea96ece8b7f388763f88e9b7c930e132016ce0cb22900847d817fab504037d9a60bca6bd1e82d39c0d679276d334d114eac2693d4757012c5a6e6f37337182017aa5abe11c3399e9848be22cfc27085cddedd293d8aa8d26b19193660c0e4ebc857eb76d2164017e688a45772c651207982cc75e8e66e24e2e096bdfaac1a67182a8278dd4cc32e6cb24896a07456ae7bac293d3555f72fb3ebb58cbd8c59f2463763da8ab9009830729cf210fdd81400a3718d6d9e589d92e6714b7b551be3d2b4516daba80f1d1caebef273df7f2b628312c564418c26420f31046251ec4b3fc693367312c5fab399b5469200448d070e849714fcb8b5d3eaf118875175d3e2975532f00f623bc9efa2b4743c2c2e493aae63f7c0a05a606dbde033c3743a462f65bf6c0c21c530648db213d9cc0f5d82b4ce0ed10d815e6ba4e334293f3b9c335cd6a1f611720cccb41c57a5d9ac019689d701c151b56123a762c2782ed4389d1cb4470daaaeeced008f9516071f98779242625e26e2e85340b77a99b26ad178796db74e02d85370fb85a4d098d31a19fe5271ea1dc595bd59ea2807e176e296c287ff377dd986c40769bfd202bdc991ab9bde3faff65887933271e08875c04cc38558b022e2e9588013977f120b8586903b3f3678bb00c83ef63c223ec332359d0fa7e9c41cafc9c645c901e71202af8fe82393e84b79da4a83a8e1f0a845ce53e0fba65ff21003796bea82a4e81f821f2665c054a31b881cd40b819facb59fe9d674a6a26f
7a960a5b-cf40-4e2d-8636-72e3ceb7e299	2b85e340-da81-b853-aca0-ecf73d9e6fc2	5	1798502400000	\\x00000001969b658b216931f5109399c655cfd998a9c137de9b69ed38d84862055c3ad7b62a6cf50ff2f901fd8b95cdd4f9702e70dec96dc3b3acca8538797feabe978492496542c60f9032f8953ce871899b0856cb2c90b741c5795de9a5a2a8270f553da00e122689e8b28d6b0404377b81257cfe0323007a37bfa0760d5531bad834359e4c1553f1a4ba57f9bda125a7043f90bf90b930a723d80faf8ce3f73b80ff270e001e09731ca9bbd0b963e3fc0ed02818243d327b178a383ce91be98189869ef66312c4f4172c8c1ba722b4d6f1ce743a3ecb42fa8b5e5e7f0dc60b48c716fd6720ba6f6ba4b2593339336c7ff2d8b4b7d7a2c47c5f4b22edd615e537c1da315b90562324986e8520b1f2650478246b08e7d6e57de13860f2d8e3fbf2251141e8e2290e6fde2c6b650066ab08853c1742fea63c4c1287f8280bcaf39d780900b55b5a60a05c6210b7792a12dca299f62c62daba3428b0405bc454e6b44287ffe104c5c6ab37326b4c88c39f37cbd810dbe77a54680d8af9c000483f07a9244daeb1904b7b17a7efa0135dc4be7bd3e2ed476291a985d5a2605b188b52ee05757e723b441e113bb983ab9958e78095a02f263c1d9e9d2322132cfd2424d5cced54c12b3607dd1cbe4eba292bd4f5e297fd8659b9b19023d004e4ebcd3fe937ab39bcce179d4650d439ebcd2bac0bd87c195f9b4ac3e04803463be9a7ea361134b0d7c6ed85ee3bb9876b55d20ead48843501c7a3377ef58ce9df44e84eaf852512babb3ad2ed8a95b02365f2efd045a4b2aef768d9d6f0f1a0aa04f4dba10448cc4f528bbd6391c0a104ad5c140838255f198c71b572f425858a1cfff9028d656cb9b77b2172838594d42e2b48ad0badeb3d6ce5241e203a856a7145198d144ec49a03ad73412f984b926f6471f6bfacc9a70aadb81be124d88b2b1d3de6c98f0900b30f96e29ba9bd07ccca4d8ec9f11ebe9902f74101964eb08b2e5086ab5b23025e31133384df16c4fb698f3ab842ddbbd3d404ff06bd2651ee0f9b4c34fe1382e2195d108b158679dfb589dac1cef70e445fb37e10fd9c0112479d5e7ba7ee06c3006cca815cc9168b3ed4d31fbf4fbcc4bae389cd8e861dd2640d59c10a1aec4342397bd27d585b5545839691fa192bcbedec932cdc47392a0fb8a9e928e29cbf10ba352ad9952bd230f713274df6bbc482a0bdf5069b8d7bc452763aa25674386b14b174efb02d8fc18136b4b471441ef0d9eeb6c25951f93e2c80fb04f9484309262fd3fd5d0b27e3f94b3a89382f421b82d775f4b0771a82883b69bbf38dff88becd3405f3a642991650b7943068c7237475198a0ef5523ea28eae438af7c3a942e841ec9fbf203e39fbfb480e364e0ff35fcc71e72409256b573c06af85d26f9fcbda72b0f309a694b0328bdaf81feab48b646600872e969d93dd0edc972938d8dd2808c8f7f02d9d0893d432d30983e59eb3af09d53e9efa03729ccfd7a44412c496363170b8a04c07334b9267de116a39cf140e447c7132abb5aa8edf9ff192d532a32347d1b9d77984576feecdd13c4ccdf3150b7e56c57b68f5c44779ebdc5f6ff8f21d33478f97b8ccee97506aae1a5fcd476407d3f15ca227af2bd82ad8984ba2bea0324748011ca4d18a63b6a83ef6ccc84a2ad05e76ef5e280c2e996ad3b4321fbe8bd27b7ccea339503e9972295707f6bdfb32a5040508da52a33ca5b4d143a32dd0d2387284d022d8430dd8e7eee72769798479a49c48a2e920373fbcb9a37bf2b01338b44fd03a68e22a3fdf4883d285085f6e49c8346943b47ea3e4246ef03a971f4ffbc9222be8e2234d006946da2f6fcc350016dccd41141cea5c56adbf3eb1ae38387030bc81eff74093aa7d2048ab210176d0f78a14e7e34392e9836186b331fdf8480a01d7b7b07b3dd878933587d57ee35009649e15390ee8bbb8bccf1b41ff95e44741e59c30ce2df540894874b0c6f06853915bc23235a03b7fc024da8721181dfbf9f97c6201db7a08a99a66a9d56b361f57bee3f6ba1aaa3677038d151a081230beb8ac585205d32984ccf08d80b8382c18e85da8fd1b4527a4a1ad7230d3fc3e2cb6c1bdb32521d581e6da6b5849d25a833bdea3f0fd80cab71197c0650c5bfe57f1968e78da9ae2edd73b69d043797197e916996ffff3e9964acf0df34fa307e92546a0c8c67a5b476c39c0f700907133071ac02e19543fde3b672ed3f36dd8fcff0212363b2c8a303b568f623d5d4def55b3848b3fc7d29479bef53bbf5fb35be6076fd4e86f68682fa1c36bdf5372b7c8cd61e712b33a8a54851bd9d3e3f9c4949f64395c522cd3029950e8d3334aa0a68d6efec392a755b8e8d5a24cd8459d4d5a50136c62935e7abacf14e8d0b483b349d02f3cf00a90fe09adde0a7a00f354ceebc468f21ae93fe111a5d3ef48eb455f66e9145e05c1301025489fdd40146283814766f02d0ba2fbee8ec42fa9922d66fe4a08de15b5452921bd1b091b7a2b939fff2c9ea5a696c0ff5358a999c6f51c8f9d136e0d74e1205f465cb327ec7df7e1b0a4add3f1422a10343a5e3193fd822f05326f5e4e72fc326b2639568667cc8666ec795ec7bedaa120e9ca1fed3597ec5916d1709de88477ac748ffe7cdf7ddda35bf655c2a47dd727dc14bcb5c7b3ddd1a4e4dbb4b7a49dd7b76bacd333e25c6d7b4e0ef7ed1a29a6f05d3defc6a5c65eb0258fd24159b252b28cf8ca5d3f6b064a2d9868fafca3f803ba92b4d6b261f20f710f501a404bde8d66853232c502b1682fff2501de42494ad1d7fa2a1ac3745b85200f254f2d821d1f84ab6ce0e430cd386d27c276c4d6e74c4fd6aa52f9bd78139413209d0ad6b8913aca99fe8fd0056fd53962f14f67eaed556ee969fa841d145dcde40b26cc4ae5a6916b0a605c93992f46075991339ff42e3018503ab1fc242a68889f3a76c769ceba71aa6c641fce918452ddc4f0d4757750341604acf690e9da1a2158db46e52336363005ae4b8dcd82c089775714717f3bb5b0e36f2350dd6110d139c2eb5726e54654cfc6b5294959184108c5d195283d783ab6331abcbe1167acabee1d7ecc0da254ab9dcaa364618c1178dd3d818468975ba77abb7d50fc7a8f93a6b68f7ecdd801192d6c74d18e53ce1694fe3451e402a33a855129be84bc1a9c7938323101beb449cad8a563c5465e65dcae6ab5eb96f46ed1194269530366ff107b05509986172b9fed7c1617654ec2e559ebd58d3a76620bcab0a731d4f8f3cb12b9e5fea9999c0ca4394b002d0ee4af3f607d7e8d47939d41f90dfc894a061e4f37914a0f4f416ae4f7393331e010583ea622e76eaddf018f52a37d73f333ede35a59fc69b90044c416464b992927493f9724d2e65b22c8a73794f01eed3c6f1aa7d840ce581aa43e86fa1a84cbfac17c76cc448813c76c87b77a46428a725f76087e4a188d45e8ea142e6ec94c9149c197f7bc80c02ca7c84de2533e03a9db6499bf213a1daaa2ec136814e833a9260d1c33e77b9804a78408eff8af9267a21e09698cd4c64ca30df22ff7086a14a17247ebbe7d71fb3ed1c0e6d3e5a848d6acfcd54c41220adfd8c69dadefb3f278596d24860016d2391aa002da8ddcb4f03dd170661812d5fc5f09fa5043fee7019bc9da9e3c28eb9a95321852284ad4f4320c6e369f0e204c376e50d12b24f00d5280dfa82311d311eb3fcf34ee3ad560b8c3a176c468ff8098887a83ab484a5aa0795b76e940fdca0a257f828a57b41b5ffa28e888ce41e89a8a947a2ddbf0ffc4bc7f4c82eeac87a3ae76a72afd506068b370e07d5f0702b7713dbad622b1f1d5548aa8d7ed18dec42cecfd2c48f6de211767191809f0b8f0cd5f38f41d0eb9d10b1ecab8020af06e9a50231039e8118a6d5205e57c35a29b34ccb783b75ff32da1a8f504a28fd7653b09fc467ce4030cbada103446d6bf2c6e9b23d616bd9633888c51859a4cc392ae29f22294ba832cbd317afe3bf4d3f5a5f993f55a916c52c387064e2a0058388e0bb114b0b07c6f334f61ad3ee48d33c50e6d672654d2367d3b971908542e81e9b18e50aeaace504ce7140bd098ba86721a986fb97a1daa73af401f45544269d3d686b1f82e99be13b0b739a0d369f863fca4ac771bcd3f474dfe39bb3c0d2b9947b512905ed28002df302a3d34a8897389d4f763360a109ffff31aac4969baa316ddbd913452f1d71864d1100968642622eb2b085fb87d95f9ddf3f38ab855644fbb8c54b4d5a494d25a9e7495b2258f1d9461f6d5ec9f631bd81fe94c5378c2f2a272ee3e68f9f69955728a939d98e7fd777979b2a19eec9c4704d5a01db2dfffed376a412630c1bce9b3df4f689f17ff3781467906c448c22fb0924d4d63a3bec57c9811c578a61b857fec209d4ffdd7c309f989d513fdc7b9a13b58f797c4d050ab9ff3683cee8c8c69d8b406d234a7ea9fb33759e688b051188d0f90f3bb17a86aad03dfc546724fa29b45f41ef572de2539ed4aa34b95f78be0bf387a5107bb2e36ed1463851211979d9facad66c5a29736ce1a9d58522560cbc879fb66c95df7a3abd48cb65c3f85e5f0f96032ac8f905642c3325bc03b1c072fcb18315d3e5a45229370e93ec14a0eb344c9601e619c57bc8470e5f251b9859a18eaf53fbea4298b174e685e35715189285e86d2b445087315215e442997ba140125d1894432f8a57a6e88caa41caeeaefad27c24cda2aafe6fd3011de0aa14c159ce73ff76584607f14ca834ead0ef4c8bc65e1f439f94b81d1d31d612150841c98a2074f14013ae8c41c77f2275b303690d6b0e27cda019c3840ef28dc64c2ccd46476d9b0e149623999d74dddd804fcb2fb1e7ae78cd9b6a5d11129f7b360851489ec3dd16ec62e2bb9a278f3b12f89db4c506deba60f2b619639549e14e09440f270625d15207e195e266db5db3dcb0c005ee0ea4d3c0ebe4fb953376fb84999a84697b2e82a237603fdf6a9737293630597a72a2e83883b43094a5f
9739c0e7-1c29-4b79-a601-f6dcd5ccceb1	2b85e340-da81-b853-aca0-ecf73d9e6fc2	6	1798502400000	\\x000000017f27ef248316f6944cfaa7c3554c8477953c79b2c9c18e8a3a04d3853e5456cb19e4f35d377b67e1179d584d505b427b54f1fceb314dbff54fe1204811437ec035c1cf2083f6cd82bd24a63685d7b27dfc62e93e418bb4d1db1513ac6b1b9d8c50e7879795826556849fc40fd921eaaee2a78b1afbb19077491763737fcc796741be18586722a0e00dcf86d7d6c03630613368f5b49930406c225d6994aba16d8c2388411eae0e765fc57a616b4131d97e56b1f2fdb0513cbf7aedf0558955f95d49f55f05879778ba44a626fdc272eab3bef2dea75ea714f6a002d247ae1a769a65edfe3057a0b9427675a7ccabfa55751b78f1ff0cb5669b3935c84f78b2dbf7fda2d7e09fcc6f5a2109b2e4f95322bfbe6844db42d69baac1caf7005dc67c93a8f8d0876bac533c2978ab7e5fbcabcf77a2d601bcc6891d6d28d650e65bc1a198ce98d9bb000f09aa470f09669825f1bfaf0e030083725ae5175b4e0f0eee5700b83892df2b0b26783b78dad4ed4116b8d3fdacdfa16a0b3022cce6891119a0afb224f798dd42e3bc25aa6c1ed5e727a57d0caa82e394f9ba7f8b717a8bffa9aa2fbc0b200423fcaa2fda627d0ee4f12bdd66bcce9b9155d35f4e00d287f0ea40a73e19882273c04e2cff40dc812f63ff286e4328f344c79a329bef01893b1c3c6fd55ea30892f04efad3e3abab3bd27c9c4364421a671333d744836d2017a9158a84c563f6b2c9791a1cff0798c4dbc47dc51be4496872f5c68175e3dec72e6ee42a759a72d81b9eaef739b03e3337b2778d3f342ac5da3067e0fba12efa7bd5500164de2bf4b5c66554760204f21a9138726d89f5a52c28001e3df81de0b4553e525eb1b0cbee16d625c008b930896c05be651cf97420f27b774e5ce0eb0161adf20e95db0bf5976ff99465ca244db67753ece69bef86ceb39e6cfdc8f67578ba90401314ef8b802195fcda3942c8dca262756ec3fab9fcb2891fb5448b43563a403d75f76b28eccc608acd073f5c02bb44a5538a41035debd9f7984ee80d518da44a803dbaf846c72823f5d64e642b89c682a2aa57e4255c6f84021997143cbb8bbecb9771f8cf258108d1f4831836010e291a0a34e42595dc81c74412b269ec0e19d432d1ba13b712484b2b183f011842086feb76bd368ca81b1353a14300afc11ce30d1c1a108257c788742ed68aa2d7f138deb2156f771b0be475d9e1f6e182ea5d836b41684c0abf350aa3d6729da05a5b821593add51070c5fcde4eed58ebde1b10c2efd6221376250ce7b9eb48afa4b8643283e4452f675f15493b4f30344f3130e51c55449994c8af4ed2456053c8c6fce71c198aac04741f5af1471d663b0089ef945fad87df28b34ebc5e7948c83b50d6d2d36523e8bf17d98546f22b5d67ad7519e54401043669ba7cdf136bcb29b000b3c100465b8aa8601179850256b5b2ab545306970f9144627d1c321b6d423fbbd1df87ef14153a80364ab6b27e091dcfb9acb5f06349d21e38ab4f3553fa2f9c9b27a24c293e5412d306c80c284e7294e9562a5697db6b9c3cd02626e3b483e5d3b0d5ba81c3848de1a39561eb86c41dcca6a96e38f6dc70935787046893ef6077cbb17dcc7578741e046be5d1c69c4116d5a42ebcb57ddfa05524a653045342a4b1f66a983a5ee6749b22a440c85c15bceda8952f06dbc4f20220a0733beddd2d49c2676ae69308c0d2956e1e54d9c0202b77c184bddc2cbabf7befe3f248a0019bfcfe65f6c7a11870b2665755ca2e7cd0319ead7d354c0f0b3ff7beb616727211f3ef9d83b1f7af32ea60773dc1ba5857567f8f48cdae589f9c59e3aea49a77f1bcecf485591f635c1a299c1f7a6e3437a5c7bea34878f2120d46c457720085184d8557e1346e6e9d01eb299eed6c3c9e8314c32d574f17cd1bf720c897558b9f9961013e52868ce5b210e8ac6a95611042e6b572667e7747694f5cd9c1083160b40b39733017a034b113646bc42a264a41f4ff678df5cd2ace81720e378964d6a0a24ba7b32ed394bd1d827fbc1de7a9ec357d5bac7e69e8be9e0d0a31dee9a21ae40b14de185e4eaafdbbb5327e77c98b579cd240930f300c0d9b78cd471daf237f2c279b80827d9c70201f77273688524c0743abd799d88c158eed60f6032dbca0f8c7070f27bde8b3f2a6e15f3e3a01e0225342da8ba4a741207ab942547cf1b781d960f665e69532a5a5fb8427a80d30b4bb4ba3764603a57c87f7b68125cd5505c335d31e8a72ab9d5f253ce3d865f502a56e955cbd7d7fd6d229287c765cf32cb845d4e27259ec0d1068da8455896f48b2f77bccc7e59a2262e9c2e291755c066ad8c01d5c05d1e34f3325db07e06d3255debc663dce4cf2ba2180ecb792a0272d360cf2ca01290452ad7ba36b289669499c96acbcafb75aa4a1029441b0a6e438cc9de73cbf8a7bbcffc9d168d51f9de69de95968d201fc3e2bd2c1df7dafa615982493c5939598853ebdb4f0af343504cd366ff3d2ea9fa5be4a1efa976de27ab34d0b71ec426920a88d8634faebae07c1c02b15f3b5e447de0836fe7660f0b0333fe3fb2b6d9176b127cb6cc4e84211f325c138b9acb8b5723fb8e76bd56e79ba094606a280d0cd23f046694e654b81b95f134ae45a188dfa52998dc18c0ed5dfd09621cc46513d6d6a02924a3609fcf286e0816a0042c5327dc0a9e7c7a96ef2449d037ca45cf76a1d434ccb2e3d783dadcac67b264de2e7a66bbac09e5c5eeb4c2151c891cf8f9789a8a336e1e4c99d716c9b0accc269610829a8ec6296527582f4fbb186991d577ecf50bfd4fa9aecc7ed9c5ba3420ec4833c8005927f5142c8d30608290b20cbece7504ddae11f391e8c68f5f0581914e48c8124de12ff788998d650ff8ae4f5c5480a4941981b5da367f39c77d1d904c8b63a8b988eb63fdbfecaac0c77cdb07e937701bc97e8a6df8c233d2e79333acd4aeff3505911c2e21cd781e8ca17a62eeaff97a27597c452d877cce7b0bd6c60857f669c2b9df20e8f8b0d11327ab398dc563e211bd3c6f5bcb9cca35170899559d3ce572acb3448b959ab1f1e94083965d1276f4d55a1c9f3daa9d9603e69db20ba6ad58a7eef40cb5c45eeb5448bfb595e08b53993d3bbbdaf90e06abc415f9d184ffc3be7a056d9aa22d816f197a6b793fe4f0cea87d3d6a75b1d1bd41d6c48d724a4d1dafcf0d7debe1d45f62c5b2955bcb88dcb0a4b1a4bd9c9f02e88d63174271f13043c4c46ee8006fa18a4a72a3b29bf6801e1d8104cbdd9bc0839c3d95a6b4e341db0dd1220c3f995125bde41ffe70dc31fd1cf6c1c9ec30e23a134af2d6a90a466c0088e0a8b2db95707e02cebb6b6c0e3719bf84f7d8cb7ef35577daab0c4340c9dbad72963686c7681af24395880ea12e7c4c8ef64061d12e647e8174811d630a4843cea392cdb5b39ae7fef035c0eeffce78ec6e2617919e738e5ff7a00ba31077b33b9a092420456d7afd7736d4a2f0fee9f9767e55a4218c12270b1705e84ea7c8f5d8dd6445f3c6660ed90d93887e5ad4008ab20109eb6c6b003984ffc96162ff08431e608f4ec70b476495c8173ed43bca40b07d7c58622699964ae466a1b12c254f4577a8d9d3264c49ac46b7835d31b2652c7c946834290f47312aaba0567f7b296821d1aaf325c824b7749245d401762a51bf288158d2784f0eb66c70def02802793749eba516ee8eff125f060f736773c3fc623e61b9cf6b8cd8a6e13a73a91533fe053f5b153d863f6fc09563647138eff1853ae086370e07b34a8cc542e41c5646bfe15454913b0f182b4c916f8fddcc4360739722c875a99a36448e7fc4697d5ae63372d580b6129d17c12aa5ba6c15a35ce80cae382981714a5f8d7ae8626501936af033149ea3382191f6cc0689e885893c06a01c719db3d61170151709c5d1e6ae88bee2c1a6ccea0dcf0468f9f99f7008945f7eb441c3737478bb4acdf52ecb5c3c6ce9a9eae4b961ab69aadfc4598174b835988fcfb3ac7be44dd72e4d6db72204ca42f341ad97641934352b52279646e8ccf8db2d9d77745ca7a841556e71ff42d850282d2db2985227d43a225c8ea7342b8df2c17d293308aaa212d33a20b17e8a78f05d398b7971a210c0432f8736e2dd6502f57491ab4a5fd8b80bf9ee0620e9e5f86f4ae9a6dec399142349eb088b24898e364dd4e3dba7e84d7b1a6099693395a512f5c328c10794d54cd11c354698fc15fb26aae3035d59ef15242f394a10b45bfb5c982e38611b75055f12e119f6a36e3039dac9b31f63bd249ca00f8a52119ac30028e9c0e4955a7496600350cb0c4915847f3409dd1b653a33cf2e43c1e1f9ed4de651fe8c5ae1fc1217b6c812b6154661272a43802e9391cda24d7aee173dcc5a45d8ef7a3386ff41d853c9040492ed3f7598af576f1e732bbceb78e590e2e3ce0d8177b67000b2a85638a32871c4381eac44953ceaba01311531532f76eaeb4ae434fc0ee78bb04addb80c2bc4cb3483ba4130bf0aafad1efcef39e37e76dee606fbd72160ed98416ca7c6c863be3f2bca396e1d7382edd3212808b3c45dcea7f5c517b1882bf2ac2494894336c9e7b225c5b559fc2b92f86fa1148574c9f3c9be8df29b9f036c7760eb7655e27ac860d8e8cc581e67193694a2a36015c2f591ef869ba42041604035da963b471cfff6d537e647001df3b433c3a4d98ab4a5a82ee8d50a778d3a084aac737c31e220f163331bb5c5a35fa6bb3ef6a819747ae7a5d459edc032113031816876596b527536bd8e6d6ad72b31c0e355b2e46c9ee14aec781dc7bcf520bd092ce581ca672fdefa0d6b4e465781083a2a8fb53bc08ac7fd8493b9687d22f0338b7f27f5db7dcd2a15865686df48c523dd3214b043610f24557afad2599e6a418ff1e6ce9f0b6a9dbed730a8ec2926a3c91de109aee3520af61a22d879d4ed5f202f535353eaeb366b84b2500105b7195ae1a674889ba028470e821e973dffab7de37cfe3a3035fcbd51e36
\.


--
-- Data for Name: vaults; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.vaults (id, version, token_digest, phrase, positions, recovery_digest, access_box, passphrase_box, newest_bytes, old_bytes) FROM stdin;
cf609333-9d74-02ce-6fbf-ccf14c214a38	1	\\xa3581448df6a6f3e18d49568b901fefc	\\xe47dc4168a6ecd7a5552cba00e0edd9a27e25e945f16f842b1bf2f642cf1dd84b06c8c490a78c3942d9921fdb0557e907b35cc4df07e6c584c2ebe3cee0f14a82dfc42ef35b2a92a2b416104696399f3a0f48cdf0283e58b07479cf2	\\x01040e	\\x55319b812f70952809c3de1b225956e5	\\x000000018394ead6f53c83b11bc7f6d34d49d972c90a32b5de9ac8b22c2d72afbede609677fcce0baa36cd393d1e24d5926590d8f8314389624f3ff849c4d70fcdf9418c6d102931165bc2a802f3f06de71f0dc43e5657169c485f947ffeec28bb644f9637bada5d638cba76ed4bdc3eee6143d2d9c1b7e4dbf2b004f4bdf1ce2c03de08b4d0e25dc19baf72c691542e1a629b6b808dd1a41ce16e8b82b8392ecef9f7bad873a8d6ccc50c1526e0107b53a70ca038e542e1a62085305b15a6c54fa303adb3ebd2ffd6bf6a86d8b26c6d8d30290ee6db690f697a3ca04c3f777beaac8fe832cbb9c4c37b7a7ea51c3ee5d32d5a275cdaaeb96117a3a7b19b4d48dde91279ad953fd09c747dc1f2512c61e9b5391ad7c30c70e99b7b25cc32a8296cfd2954d7e0c43412ade65ba7596cf75c0fd061ecd0ca9af594dd7567b038b71844b4dc9e6a8805edb8ccd41256547e8f089b0ed5527d6e5d355c12	\\x00000001e8af0e4e211c250592a5ecd787ed698dda7d8236b590fee99706cb1c7af400ee34eec9d6d3f1aef52c0957189c035bc1340522dc817ba2c9579aa51997348f8c20f444871e22f7ab3c270456e7b9b6cc6317a9615b6dd707ecdf0e247623e641c496b9795c6fcf12a5138ac24880d028f5e296911b77e8d404a4c82f2a76248b9f8cf86dd19ef13d73c94595477f80dd8090306c9f49969d2d82ab21b54efd111f8f50abaeb4f8758a5be9b405f99f37222600b4700e7f05274a7b44fabf73cb1b9138d60ec0045cf8166fdf54d5050dec8f70d6fa64c5270173c73c761a9b09717f1fd40c2c58a8702133bb3d2e2a9e25e19f538b5cc23d916154745c7022fa9778ae32baf60fe36533fba0cd87fcc0cacba4355222d08700d26ec3dd1b4c1346db84c6ab94fdb0edd81fcbbdd5e29bda7e36cac77e80d087c23a730ad97c65c276ec2efdbc0ba07e6973cecb6bea68c33339eb2b329bba	1617	0
2b85e340-da81-b853-aca0-ecf73d9e6fc2	6	\\x9eac8f8ec1128b39fff8a5e8957337e6	\\xc01b9892c6a4f4e4251d00b8ebac139e8e08ce96fa11339e6984d0748392368d55599d21f5250b8fd37e5e3cf3df1a1e8466bfadbc3d372b52dd44f261f3e2692c392a0ac766e8b00b4218ca9d26085ca15ef07f99e4f0e372eaa89c	\\x0b0c10	\\x	\\x	\\x	3558	9246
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

\unrestrict Or898cGe03KMgjUuuFwRwLACy1NUGzNGueBWBEsBmUYGImDSKsZm4bdRx4yygB2

