--
-- PostgreSQL database dump
--

\restrict 9BI9h1XDyvXcAV402GLE6nhrerbFhz7tTSQIudhKpydZoJkMk6I63BdASOkcxf2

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
    deleted_at bigint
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
    passphrase_box bytea NOT NULL
);


--
-- Data for Name: accounts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.accounts (id, site_id, handle, site_key, issued_generation, proved_generation, username, password_recipe, password_digest, status, awaits_first_login, credential, revision, created_at, expires_at, lapses_at, reinstated_until, last_login_at) FROM stdin;
01a2aa41-c8f6-74bc-aceb-7643e2876a95	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	\\x3a7d88ea1bfef5607c890be3e1c955895137fe7ed29664f97e950170f7f84865	\\x00000001d6c5b9bfe6f8968d91f69fde06010cce7d260124a9c4c0ba7ebeaf26605d01f1a552e30af309966703f4a73d	1	1	\N	\N	\N	active	f	1	1	1798152767725	\N	\N	\N	1798152767792
01a2aa41-cb32-7661-839f-79bcd24aa4c8	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	\\xbc481b456cee60fbc8f5f29df3248429bb5cb37fdb14c787bc1f51f7d066221a	\\x00000001baac8f55ff12d20860de06bac59001518a10a4c8d544bf88fb03f1485c2a89bd15e6dddfda724e3c081afdcb	1	1	\N	\N	\N	active	f	1	1	1798152768301	\N	\N	\N	1798152768359
01a2aa41-cfe2-7170-8d99-5614de15488c	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	\N	\N	\N	\N	cleo	raw$bcrypt$c=4,l=23$2F9s7EhIKO-QDWF1En25hg	\\x92ae835c8eabf8c0f9e042cfba888a08	active	f	1	1	1798152769506	\N	\N	\N	\N
01a2aa41-d079-75f0-a302-158763bc9564	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	\N	\N	\N	\N	ben	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$75I1MgajXVt3cIZiYfExbw	\\x4979901ff2d5db94431c6aac2e4ffc27	active	f	1	1	1798152769657	\N	\N	\N	\N
01a2aa41-d108-7143-a296-db4970103e56	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	\\xabc6772c263e45bdc2022ab9ac1549ab28ce96d51bb3ab2d9d9f21364ca81237	\\x00000001ac77508fef690d742245869ce8540b94e3d2236b28d57195616bcd4f7ae78d071fb588dd65ab84c5ea1f9964	1	1	\N	\N	\N	active	f	1	1	1798152769792	\N	\N	\N	1798152769837
01a2aa41-d1b2-76fd-a46c-a7d6ecbdc3b2	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	\N	\N	\N	\N	emil	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$H2AJ7HW2-GGkeo_pvez2IQ	\\x1c8347389295f4e102e1af674f0a5fe7	active	f	1	1	1798152769970	\N	\N	\N	1798152770160
01a2aa41-d369-715b-99a4-19981f43ef57	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	\\x33e4a0569bfdb582f1cc2bb49b835c1b50854989b28c668b07a92916476822c8	\\x0000000117923dcfd292c6eae73a04c4822aa4e94a25945dae0724aa0cfede04e886754b94a336afa8f27a3fa9a8930d	1	1	\N	\N	\N	active	f	1	1	1798152770404	\N	\N	\N	1798152770450
\.


--
-- Data for Name: audit; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.audit (id, at, tenant_id, site_id, actor, action, subject_id, detail) FROM stdin;
01a2aa41-bae3-70ec-a311-05aadaa1b339	1798152764131	\N	\N	init	installation.create	\N	{}
01a2aa41-baf8-72ba-8325-362bfe4197e9	1798152764152	\N	\N	init	member.invite	01a2aa41-bae7-77ef-a872-bcda84de7c02	{"name":"operator","role":"operator"}
01a2aa41-c1ea-76c7-b4c8-74d747ceb7da	1798152765930	01a2aa41-bc6d-762f-afa0-41779daee9c6	\N	token 01a2aa41-b9de-76fc-b905-e80303e38285 (first operator token)	tenant.create	\N	{"name":"Tenant f65556c7-70ab-495c-94e2-4ae6232489f0"}
01a2aa41-c219-72a9-a2e4-19a1d1cd4646	1798152765977	01a2aa41-bc6d-762f-afa0-41779daee9c6	\N	token 01a2aa41-b9de-76fc-b905-e80303e38285 (first operator token)	token.create	01a2aa41-c20f-7427-aebd-c5232cd2f621	{"name":"tests"}
01a2aa41-c2ac-7155-82a4-51dfe4a92dd4	1798152766124	01a2aa41-bc6d-762f-afa0-41779daee9c6	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	token 01a2aa41-c20f-7427-aebd-c5232cd2f621 (tests)	site.create	\N	{"name":"Shop 5dc25645-41a5-4acf-b240-7f78faf70116","origins":["https://shop.example"]}
01a2aa41-c2df-7480-a8c7-5fcc277c6e04	1798152766175	01a2aa41-bc6d-762f-afa0-41779daee9c6	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	token 01a2aa41-c20f-7427-aebd-c5232cd2f621 (tests)	certificate.issue	01a2aa41-c2d7-7136-889c-d7ecb64bbc07	{"fingerprint":"792c1ae995011b3c888e16621bb8797294122f81323924d40ac501ba29038fae","may_reenrol":true}
01a2aa41-c30b-72c8-b586-6a25758c4ed0	1798152766219	01a2aa41-bc6d-762f-afa0-41779daee9c6	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	token 01a2aa41-c20f-7427-aebd-c5232cd2f621 (tests)	site.change_policy	\N	{"after":{"auto_reinstate":true,"bind_sessions":false,"guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":true,"human_check_probability":1e-12,"max_active_keys":3,"max_keys":12,"open_signup":true,"password_login":true,"rotation_interval_days":30,"session_lifetime_seconds":28800},"before":{"auto_reinstate":true,"bind_sessions":false,"guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":false,"human_check_probability":0.05,"max_active_keys":3,"max_keys":12,"open_signup":false,"password_login":false,"rotation_interval_days":30,"session_lifetime_seconds":28800}}
01a2aa41-d009-74ab-ab60-0c7f92883886	1798152769545	01a2aa41-bc6d-762f-afa0-41779daee9c6	\N	token 01a2aa41-b9de-76fc-b905-e80303e38285 (first operator token)	member.invite	01a2aa41-d005-720d-8438-102fc1456255	{"name":"dana","role":"owner"}
01a2aa41-d075-71f2-a16c-9e80b99aa712	1798152769653	01a2aa41-bc6d-762f-afa0-41779daee9c6	\N	member 01a2aa41-d038-77c3-aa9f-ba9584a6c807 (dana)	member.join	01a2aa41-d038-77c3-aa9f-ba9584a6c807	{"invitation":"01a2aa41-d005-720d-8438-102fc1456255","role":"owner"}
01a2aa41-d0ec-7443-9580-0b03b5cd2418	1798152769772	01a2aa41-bc6d-762f-afa0-41779daee9c6	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	token 01a2aa41-c20f-7427-aebd-c5232cd2f621 (tests)	client.create	01a2aa41-d0e4-722b-a89f-00c5c3093354	{"name":"Forum","post_logout_redirect_uris":[],"redirect_uris":["https://shop.example/callback"],"require_pkce":true}
01a2aa41-d230-742d-855b-c5f3e9b67b65	1798152770096	01a2aa41-bc6d-762f-afa0-41779daee9c6	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	token 01a2aa41-c20f-7427-aebd-c5232cd2f621 (tests)	account.grant_device	01a2aa41-d1b2-76fd-a46c-a7d6ecbdc3b2	{}
01a2aa41-d29b-72cc-9fe2-2481326975ca	1798152770203	01a2aa41-bc6d-762f-afa0-41779daee9c6	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	token 01a2aa41-c20f-7427-aebd-c5232cd2f621 (tests)	client.create	01a2aa41-d293-75a6-a4d7-80f8e557216b	{"name":"Forum","post_logout_redirect_uris":["https://shop.example/goodbye?from=login"],"redirect_uris":["https://shop.example/callback"],"require_pkce":true}
01a2aa41-d3ad-72f1-8552-a02591a30a82	1798152770477	01a2aa41-bc6d-762f-afa0-41779daee9c6	\N	token 01a2aa41-b9de-76fc-b905-e80303e38285 (first operator token)	member.invite	01a2aa41-d3a7-744b-ba9a-8b60fa0fddb0	{"name":"fay","role":"owner"}
01a2aa41-d3b7-7084-a534-1da164f1e5cf	1798152770487	01a2aa41-bc6d-762f-afa0-41779daee9c6	\N	token 01a2aa41-b9de-76fc-b905-e80303e38285 (first operator token)	member.invite	01a2aa41-d3b4-7598-b35e-30672ea3caa9	{"name":"gus","role":"owner"}
01a2aa41-d41a-7789-ac88-eaddb6ade4a2	1798152770586	01a2aa41-bc6d-762f-afa0-41779daee9c6	\N	member 01a2aa41-d3dc-74ca-b5b2-00abc6389336 (gus)	member.join	01a2aa41-d3dc-74ca-b5b2-00abc6389336	{"invitation":"01a2aa41-d3b4-7598-b35e-30672ea3caa9","role":"owner"}
01a2aa41-d440-7102-96ca-17d6650b9d5a	1798152770624	01a2aa41-bc6d-762f-afa0-41779daee9c6	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	token 01a2aa41-c20f-7427-aebd-c5232cd2f621 (tests)	account.grant_device	01a2aa41-d1b2-76fd-a46c-a7d6ecbdc3b2	{}
01a2aa41-d44f-7685-878a-3e9ea90a3325	1798152770639	01a2aa41-bc6d-762f-afa0-41779daee9c6	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	certificate 01a2aa41-c2d7-7136-889c-d7ecb64bbc07	invitation.create	01a2aa41-d369-715b-99a4-19981f43ef57	{"invitation":"01a2aa41-d44e-7433-a476-eeecb5c87407"}
01a2aa41-d45f-732c-8304-0bd82795d5ab	1798152770655	01a2aa41-bc6d-762f-afa0-41779daee9c6	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	certificate 01a2aa41-c2d7-7136-889c-d7ecb64bbc07	invitation.create	\N	{"invitation":"01a2aa41-d45c-75f6-a635-87267586c000"}
01a2aa41-d4b9-7432-aeab-2dd197482a74	1798152770745	01a2aa41-bc6d-762f-afa0-41779daee9c6	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	token 01a2aa41-c20f-7427-aebd-c5232cd2f621 (tests)	site.rotate	\N	{"destroyed":[],"generation":2}
\.


--
-- Data for Name: certificates; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.certificates (id, site_id, fingerprint, active_fingerprint, pinned, may_reenrol, not_before, expires_at, created_at, revoked_at) FROM stdin;
01a2aa41-c2d7-7136-889c-d7ecb64bbc07	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	\\x792c1ae995011b3c888e16621bb8797294122f81323924d40ac501ba29038fae	\\x792c1ae995011b3c888e16621bb8797294122f81323924d40ac501ba29038fae	f	t	1798149166000	1869432766000	1798152766167	\N
\.


--
-- Data for Name: changes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.changes (revision, changes) FROM stdin;
1	[{"site":"01a2aa41-c247-70c3-89a9-eaa7d21a8bad"}]
2	[{"session":"01a2aa41-d1a4-7303-933c-4b65a2009c24"}]
3	[{"site":"01a2aa41-c247-70c3-89a9-eaa7d21a8bad"}]
4	[{"site":"01a2aa41-c247-70c3-89a9-eaa7d21a8bad"}]
\.


--
-- Data for Name: console_sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.console_sessions (id, member_id, digest, signed_in_at, used_at, expires_at) FROM stdin;
01a2aa41-d074-7297-b703-dea84c9c0b4d	01a2aa41-d038-77c3-aa9f-ba9584a6c807	\\x37df2d97f17ea5f83b7af2602a21d24738bc3b0756aba1dd6a4138048864708b	1798152769652	1798152769652	1798195969652
01a2aa41-d416-7167-9854-6ca8f26cda13	01a2aa41-d3dc-74ca-b5b2-00abc6389336	\\xd86e937ad702e371a5b5a5c27f0d2435706fb47db3f8913ef19bbd8009b7a73d	1798152770582	1798152770582	1798195970582
\.


--
-- Data for Name: counters; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.counters (key, count, changed_at, expires_at) FROM stdin;
\\xdec1f41cca197306a757fe605ae6d236	1	1798152769379	1798153369379
\\x9c3cbbca681a607c70d74ea7a0125533	0	1798152770160	1798239170160
\.


--
-- Data for Name: data_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.data_keys (id, owner_id, purpose, key_id, sealed, is_pending, created_at, expires_at) FROM stdin;
01a2aa41-bac0-7489-8154-099ce48c8b10	00000000-0000-0000-0000-000000000000	sealing	1	\\x984de04d0892c7eb596ae01f768b99ab9978baa7feac1045c106362780a8936ecd8b213aec1d57042f3383b859009829425d6730090d8657646c8ade	f	1798152763709	\N
01a2aa41-bac0-7489-8154-099d442050cc	00000000-0000-0000-0000-000000000000	challenge	1	\\xa0756c3e01ecafec1587d13038cded3e02fefeb6ea8de32ae08b3169ffb64811e4d40ed207e1b31b07bbe23f7562c5555bbbe4e2f503e1c6c0c6a027	f	1798152763709	\N
01a2aa41-bac0-7489-8154-099e0ac2b8d2	00000000-0000-0000-0000-000000000000	session	1	\\x6f41d40d989c23849d2ff02aa9209355e4e8245dba64c6ac87e0ed0e421ee4f6124e2ac2878dca3fa6cfa664d7f8394e6722409e21eaf489aad72db6	f	1798152763709	\N
01a2aa41-bac0-7489-8154-099ffa1ad949	00000000-0000-0000-0000-000000000000	device	1	\\x764a839d5adef547fe88ef6d877275361cc4ffcc6286b06e3fbbb4e17607f0ee5314f5a58461f3fb0a1f11da6df043e5b5f352e34e159ca184081cc4	f	1798152763709	\N
01a2aa41-bac0-7489-8154-09a0bc943933	00000000-0000-0000-0000-000000000000	ticket	1	\\x15f3863ef0a5f0e3bf08f3457748a1c087258ff6596973179ed24c0111d468d09bf8ca3ca9e9c8f64d5b556afab8d3d6f4b4e809b4018c83b8e6fe57	f	1798152763709	\N
01a2aa41-bac0-7489-8154-09a13a1b52a9	00000000-0000-0000-0000-000000000000	guard	1	\\xffe593e174707629808beee5c6e741cf744a8472cbd10851594c7fd09bc2f195253d259df3c8e546e2e6ee961a664c91bce1c28509cf15af11896d05	f	1798152763709	\N
01a2aa41-c266-731e-875e-2fde17f6b0d6	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	sealing	1	\\x550fe5d96c36a3693dd2c05fa3c1762355519c38325efdb400434e36b4c7d92ab8c64684ab417e4026d287bc41b8135b32f4eaba71691f312a449f7a	f	1798152766023	\N
01a2aa41-c266-731e-875e-2fdf4f709ce4	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	challenge	1	\\xa47711c41b8d852a72bc4bd75627b1c2b80c7468e8093651f89ed096055096e131a83ef84ed37bedb3481ed02ccc785ec9d01770ddd5122bde7f4652	f	1798152766023	\N
01a2aa41-c266-731e-875e-2fe0390fb922	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	session	1	\\x481d46a0d92275e1335b7381b623dc3dbcbf1fe733e83fa1932388f1b0dab1874d4bcceb6d8aae5ce7062ba745bb895b015b19b472d1038c19814071	f	1798152766023	\N
01a2aa41-c266-731e-875e-2fe16f3719d3	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	device	1	\\x5986177c932876738f6f53256ed4d8eab84b49fb84da330172aa639c520ae80890bf3c460125e79d97cc53ad2ba380de634213e789678d73689f8a95	f	1798152766023	\N
01a2aa41-c266-731e-875e-2fe2be456c38	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	ticket	1	\\xf642c6923d06b9cd821d74e44142893d58f95f4299e3a442d765ef0b24179ade19390573f045db91eb8384ec392bbc08de2dbd83e812b7e002df4f89	f	1798152766023	\N
01a2aa41-c266-731e-875e-2fe35aae34f4	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	guard	1	\\xbcff2b36d698d97bebec95edd9956cf2c68926dbd5110a9ced71c4c7172a462589f8bfa3ce33426d6364e40bed0b1c615d638fc46116f91ca3dac013	f	1798152766023	\N
\.


--
-- Data for Name: hsm_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.hsm_keys (label, owner_id, kind, generation, public_key, created_at, retired_at, check_value, backed_up_at) FROM stdin;
hk-b3105a-r0000000000000000-1-ebd1	00000000-0000-0000-0000-000000000000	root	1	\N	1798152763709	\N	\\x54c02651c0985ae5b583defc5d0d1513	\N
hk-b3105a-c0000000000000000-1-1d7e	00000000-0000-0000-0000-000000000000	authority	1	{"kty":"EC","x":"o4hZRPQ__ytaMmtilIuB1X9iccPePMN7st2NVE6idUA","y":"AKz6eBgXaU6MAZ6YeK7njkvMfjOtqQ--T85N6i9MHG8"}	1798152763709	\N	\N	\N
hk-b3105a-rafa041779daee9c6-1-f365	01a2aa41-bc6d-762f-afa0-41779daee9c6	root	1	\N	1798152764525	\N	\\x5a293eaa81291925709c6c97018c6b4a	\N
hk-b3105a-dafa041779daee9c6-1-b27e	01a2aa41-bc6d-762f-afa0-41779daee9c6	delivery	1	{"kty":"RSA","n":"5KO8D8S_4JnjaigvZrLgeMQ_wlIGGjmzq0OvReQpWPgefNLPBqW8nvIZnM36PRb7vzdVWZlC9lSZiB1T_Lf0uu_YDsTqlP3XJMTEbNO-iub-6qkFV38XA8_favzKZd_V5SEg_6r8hKBGWvqXwmTtwZ6k_Z_-w8jMofHr-F1A2Xt6CgOIeLLudKwy3eFvFKNq2TPvtZ_S7SlxcpXV5w7xjh602ba5xuaAatf8K6NOgShB9xMsKxUo7mnRiQviQKM55bTQfbm1CQa0Vdm0bNZk4GuIu6FmISj4scKwjI53s54yNj8BVxZfrioDn6iAQhLcHQPfTPLSyO3DS9wi-Z6N3w","e":"AQAB"}	1798152764525	\N	\N	\N
hk-b3105a-jafa041779daee9c6-1-47c0	01a2aa41-bc6d-762f-afa0-41779daee9c6	signing	1	{"kty":"RSA","n":"k3acSev2MlXMirVs9UhRMfqZwqiFp7WZ66BkGnTj4Rqq80hly41HfJUSe3xW-xG1l0IQk-bHjm0IYr-Eh34vK_bFRLRbwRnjf_9M-MKVQIC6WzQDDiw0h9MCn26JPL2xcZEWx5o6lm8pStrlwNDCE7ZVLY66-FzSOEskEEjj1d6-FcGibvKYBP5qUKOaj-MToQE-sYr8w23ot4tslJkED0YRIa1nLOSf3c-zbR7vbaWWdOvL1_fBY_Z_FdOd-3NU36Lm7Oy4N9_UpwinWKWiPsRKFMNILWA4iWmWvy1KdwinCP-JYpEpQoP6Ixqww-2MWtj77wYQkk1rlury3K1jaQ","e":"AQAB"}	1798152764525	\N	\N	\N
hk-b3105a-s89a9eaa7d21a8bad-1-36b1	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	secret	1	\N	1798152766023	\N	\\xa1591638da0895eb659d176a524fa532	\N
hk-b3105a-s89a9eaa7d21a8bad-2-bc26	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	secret	2	\N	1798152770736	\N	\\x8fb97a66f3109b11a93209a18406da1d	\N
\.


--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.installation (id, label_prefix, ca_certificate, revision, created_at) FROM stdin;
1	hk-b3105a	\\x308201a53082014ba003020102021100a62ba7e4bb65b661259906bb653d9e4b300a06082a8648ce3d040302301f311d301b06035504030c1448616c666b657920434120686b2d6233313035613020170d3236313232343231353234335a180f32303536313232343232353234335a301f311d301b06035504030c1448616c666b657920434120686b2d6233313035613059301306072a8648ce3d020106082a8648ce3d03010703420004a3885944f43fff2b5a326b62948b81d57f6271c3de3cc37bb2dd8d544ea2754000acfa781817694e8c019e9878aee78e4bcc7e33ada90fbe4fce4dea2f4c1c6fa3663064301f0603551d23041830168014d8be35a35e43a43549a4e323b8920001e5446e51300e0603551d0f0101ff040403020106301d0603551d0e04160414d8be35a35e43a43549a4e323b8920001e5446e5130120603551d130101ff040830060101ff020100300a06082a8648ce3d04030203480030450220030ae8c08024ff3d316b2cd651781e72537f47063715f227f9582cf95bbdbc2a0221008c6d3761d0a72acee6f5a6d4cb1db60c77c800a84659a0e172566356f9cf3157	4	1798152763709
\.


--
-- Data for Name: invitations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.invitations (id, site_id, digest, certificate_id, account_id, names_account, expires_at, invited_by, is_taken_up) FROM stdin;
01a2aa41-d44e-7433-a476-eeecb5c87407	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	\\x30929767a1bf9d6b1a3185a0db54f5889570dba3205318e13211b11f97fa84a7	01a2aa41-c2d7-7136-889c-d7ecb64bbc07	01a2aa41-d369-715b-99a4-19981f43ef57	t	1798757570638	\N	f
01a2aa41-d45c-75f6-a635-87267586c000	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	\\x0093bbb6e7a4b8bce2dd10a352c75d00d404232bc25ffe6bb49c4e437aee4dda	01a2aa41-c2d7-7136-889c-d7ecb64bbc07	\N	f	1798757570652	\N	f
\.


--
-- Data for Name: member_invitations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.member_invitations (id, tenant_id, name, username, role, digest, member_id, invited_by, created_at, expires_at) FROM stdin;
01a2aa41-bae7-77ef-a872-bcda84de7c02	\N	operator	operator	operator	\\x7f6fded2d513cf4cd2b5caac5d22640fa04fa7b29adb080b017dd9d420855cf5	\N	\N	1798152764135	1798757564135
01a2aa41-d3a7-744b-ba9a-8b60fa0fddb0	01a2aa41-bc6d-762f-afa0-41779daee9c6	fay	fay/779daee9c6	owner	\\x97f4dc9a2cff6ff0cb99c002066b20f58b9a7611cddad185ee238b34cd214ade	\N	01a2aa41-b9de-76fc-b905-e80303e38285	1798152770471	1798757570471
\.


--
-- Data for Name: members; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.members (id, tenant_id, name, username, role, password_recipe, password_digest, totp_secret, totp_step, recovery_codes, credential, created_at, last_sign_in_at) FROM stdin;
01a2aa41-d038-77c3-aa9f-ba9584a6c807	01a2aa41-bc6d-762f-afa0-41779daee9c6	dana	dana/779daee9c6	owner	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$wWIXVi2oSPrBylOReRM8sg	\\x78801fb60bc8aed60a8e4e6818641450	\\x000000015d20e3262c03024d9a02a820432a2c58f62c70b680425300195b8b3c3b0d2806af4b58a7fbc73a2f05d00b6b46faae13	59938425	["7wWuWo3frDt6yIAf8m44kpBr7hFSufwWal0_3_4dn-E","M8Lz0wSP-7V5qaggcJN7PmvFxBKr0P3iGB8fVEWrZ4c","BAS1j-C70J-WFENyqHA4gYAZoYin-oevFntCc5mDrnI","T0i6GtPWOsbLrHnFBAtoqKsXCYzCTnzwEeeGEf55jto","l38KZ9Nms-kG048ryZlVfOsSubl82W0iXJHepa5nxkw","h0TCELeb2MTepKpVr8ce9VcaMmD13IeIzxL8dg4DziM","qBU3lQVfH_uWsE1zLwd4K_4o4Se4sNiUtFsJeWlPr4M","7aLN_66j6a_lBujdYKPpRF90IKJLmhfEfK6fqfOXFog","9yF93q2M2O1PYyAMKhYdCo7Y3ANi3CzPGYWnIwGcHPc","6qHdubktnY7x7dPu0PXAcn4CuPtQGr7vezP2VC2Y2SE"]	1	1798152769592	1798152769592
01a2aa41-d3dc-74ca-b5b2-00abc6389336	01a2aa41-bc6d-762f-afa0-41779daee9c6	gus	gus/779daee9c6	owner	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$DDvqgQuWGBq_n_wwo2QCFw	\\xaf1d2e22af8a2f00dc061d4a969e7c6b	\\x0000000184f23b097933534c13a095795c93d7a6023db8e720eeac441fde1e2939a1961b2d8530bd40edd9708e5464c28cc224ac	59938425	["5-EIxTOflvfN_h47yXPfGqjHxGeU7Zn5mMTz1gc-Vj8","78zfgVzBXB8U44Rm73QWCJ-k8s3KiJIXYA1DNuvgLGw","bcgJXYnGGvZzKuNBCA32xQc11R0o84H1uIsfuSeXjEQ","g5tnB780DvgGsbzilxHppcpgIvIPdNHlPeZncAJazts","WwszhpdDHkra2_aWBUAoKhg7s9Qw-8LumeX9OSasyTM","Ptj5OD3MuRhBgXZ3W2dwLGUS63sm9WTiUNw-geqSays","bJUiItbedjZgaIqD5bQ7nZIjnP8gwzcn36QIo5Z3dVE","jwFpTeQZeHL8KoReq5dG3M0YV0ZfOULssnvNwH8J3Lk","65F-DAdGjX3UHaErdRLFTwY4dpT2ETfSSFvXry9GLOQ","Wh37uo4Bi4geQ3XgWLB37m6Yd9E2CGYdN0HFowu7FKI"]	1	1798152770524	1798152770524
\.


--
-- Data for Name: oidc_clients; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_clients (id, site_id, name, secret_digest, redirect_uris, post_logout_redirect_uris, require_pkce, created_at) FROM stdin;
01a2aa41-d0e4-722b-a89f-00c5c3093354	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	Forum	\\x4832a63defb8e0afc4834ed68b29c987f4074e5496ade65f6f352d6ba1696e69	["https://shop.example/callback"]	[]	t	1798152769764
01a2aa41-d293-75a6-a4d7-80f8e557216b	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	Forum	\\x9124605dd52c3242a72b0eaa4a142b9e2c63fec7bbf8c0c45d672f05d1c96cb2	["https://shop.example/callback"]	["https://shop.example/goodbye?from=login"]	t	1798152770195
\.


--
-- Data for Name: oidc_grants; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_grants (id, client_id, session_id, redirect_uri, code_challenge, nonce, has_profile, expires_at) FROM stdin;
01a2aa41-d2fa-76bb-a6fa-743cd36f5366	01a2aa41-d293-75a6-a4d7-80f8e557216b	01a2aa41-d2e0-7662-99f2-a62e2dec9791	https://shop.example/callback	E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM	n-1	f	1798181571000
\.


--
-- Data for Name: oidc_sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_sessions (id, site_id, digest, method, address, request_id) FROM stdin;
01a2aa41-d2e0-7662-99f2-a62e2dec9791	01a2aa41-c247-70c3-89a9-eaa7d21a8bad	\\x47f2df738ad89542b6147bdabc9981bc2faf50076d93033d98893d58b1792624	swk	\N	c2eb6558-9d93-4684-801f-43edf26c11b1
\.


--
-- Data for Name: oidc_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_tokens (digest, grant_id, kind, spent, expires_at) FROM stdin;
\\x97431e87a1beae691659f5e2d3d557a9e325d061f8fa3697d559a42facd920d8	01a2aa41-d2fa-76bb-a6fa-743cd36f5366	code	t	1798181571000
\\x9268282ae4ca776c7f97043af3ad8882c51fce2ffb3b03be40a0b9b869a5ff81	01a2aa41-d2fa-76bb-a6fa-743cd36f5366	access_token	f	1798153370334
\\x1584ffaf0b78ec6647ccce9d232b44e9f9ac10ba4d83b6bdf98a06c0970bc9dc	01a2aa41-d2fa-76bb-a6fa-743cd36f5366	refresh_token	t	1798181571000
\\x19cdba63c7b89660e0dde4e5c1cb2df44eb07338691bafce2f11f04d20d19930	01a2aa41-d2fa-76bb-a6fa-743cd36f5366	access_token	f	1798153370371
\\x9e770bfd453b9d9297a4c02e4aa6721c257876da589fc0bd8c1b00d51322f583	01a2aa41-d2fa-76bb-a6fa-743cd36f5366	refresh_token	f	1798181571000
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
m0001_core	1798152763
m0002_console	1798152763
m0003_oidc	1798152763
m0004_vault	1798152763
m0005_safekeeping	1798152763
\.


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sessions (id, account_id, created_at, expires_at, key_id) FROM stdin;
01a2aa41-c930-745d-a0dd-6c48aa7f6f1f	01a2aa41-c8f6-74bc-aceb-7643e2876a95	1798152767792	1798181568000	1
01a2aa41-cb67-7622-b0a4-9dbc653979c6	01a2aa41-cb32-7661-839f-79bcd24aa4c8	1798152768359	1798181569000	1
01a2aa41-d12d-7158-9b8b-75001ff78d9b	01a2aa41-d108-7143-a296-db4970103e56	1798152769837	1798181570000	1
01a2aa41-d18c-77b7-9078-76aa615581ad	01a2aa41-d108-7143-a296-db4970103e56	1798152769932	1798181570000	1
01a2aa41-d270-7677-92b9-e2efe4984c9d	01a2aa41-d1b2-76fd-a46c-a7d6ecbdc3b2	1798152770160	1798181571000	1
01a2aa41-d2e0-7662-99f2-a62e2dec9791	01a2aa41-d108-7143-a296-db4970103e56	1798152770272	1798181571000	1
01a2aa41-d392-7479-8524-143deebcf1e6	01a2aa41-d369-715b-99a4-19981f43ef57	1798152770450	1798181571000	1
\.


--
-- Data for Name: sites; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sites (id, tenant_id, name, origins, policy, check_provider, generation, next_rotation_at, created_at, pending_key, deleted_at) FROM stdin;
01a2aa41-c247-70c3-89a9-eaa7d21a8bad	01a2aa41-bc6d-762f-afa0-41779daee9c6	Shop 5dc25645-41a5-4acf-b240-7f78faf70116	["https://shop.example"]	{"rotation_interval_days":30,"max_keys":12,"max_active_keys":3,"auto_reinstate":true,"session_lifetime_seconds":28800,"hosted_login":true,"open_signup":true,"password_login":true,"bind_sessions":false,"human_check_probability":1e-12,"guard":{"max_trust":5,"work_after_failures":3,"work_bits":16,"max_work_bits":22,"wait_after_failures":10,"max_wait_minutes":60,"address_failure_limit":60}}	\N	2	1800744770736	1798152766023	\N	\N
\.


--
-- Data for Name: spent; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.spent (id) FROM stdin;
\\x000001a2aa465ced16c40a9de6c3f7b434d9c1ba192a7fd4
\\x000001a2aa465f314f39eb4067a7f3be4db9270ba2027de0
\\x000001a2aa46633d55c6813697cc4297f18a1293c191226d
\\x000001a2aa4664ee1723bdc8122e8936a33400b1afdb6f9d
\\x000001a2aa46652b787d37f95cde4faa78a49b86b9dc5cc4
\\x000001a2aa46657b8401b2d39b03b0a2a3a6b7a7f12973e8
\\x000001a2aa466616d4c95079a1cd4fef8311f7f82f368f53
\\x000001a2aa4666a678cd5bb61db4b926dde2c59ff1978e5e
\\x000001a2aa466759b917d508e7327551f46845a6caad3d96
\.


--
-- Data for Name: statistics; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.statistics (site_id, hour, logins, failures, renewals) FROM stdin;
01a2aa41-c247-70c3-89a9-eaa7d21a8bad	499486	8	0	0
\.


--
-- Data for Name: tenants; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tenants (id, name, created_at, deleted_at) FROM stdin;
01a2aa41-bc6d-762f-afa0-41779daee9c6	Tenant f65556c7-70ab-495c-94e2-4ae6232489f0	1798152764525	\N
\.


--
-- Data for Name: tokens; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tokens (id, tenant_id, name, digest, created_at) FROM stdin;
01a2aa41-b9de-76fc-b905-e80303e38285	\N	first operator token	\\xe2a06d01b7c5edfbb8677175d187c9f0ed5f62eda782518ea503cbb239d39295	1798152763709
01a2aa41-c20f-7427-aebd-c5232cd2f621	01a2aa41-bc6d-762f-afa0-41779daee9c6	tests	\\xadebe834e4ec6c7ac979e8828b597caec06fd4d61f2b1ec540d48aa9743c02dc	1798152765966
\.


--
-- Data for Name: turns; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.turns (key, holder, address, expires_at) FROM stdin;
\.


--
-- Data for Name: vault_versions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.vault_versions (id, vault_id, version, saved_on, keyring) FROM stdin;
ad0b3d51-b406-4c77-add2-97ac018d33be	064584bb-7ec3-728d-97ad-3961fdf9983f	1	1798070400000	\\x00000001678fabf5a8dc6cba715be957e2fcc96a74d68212edebda7dfe86a37de9469e2243e6b2f7c8640045a8357af257e737efe64a7a2d56622ec36c941a9708a04483e29214e730edff1439ad82652018bd9eadfecc9ed2d38ed64994f72a61479ccaebfe7833e7df4dc593c8e83580db07afa814dc95b6a76b58918b16e3cb0b2f622ba89709b4ad4e0a1a3714f8e59c8694af35e19649034305c8fb29f1ea40b5cd5eaa229faab0ff72b3275169eed77adc3968b994c025a6e702680d6368447cd65d676dcd3b9be1757259bfb19ef40e1428fb50a9f68f0cb380b80bd5277a4644b267a464ae1450efcb505a7ad17bdfbb74938017873cafeb0d3ec4851f67c9c54133504542ec11becd1b7bab9cef813d8502d6418d866be54f951d4d1cb9ba8e5ae9c413be0c5defe321fc394bdc7cac3410ad923099b3613cb41b663895c976e6fffc73d15ea408d0d5b848b397404a63d95686ff52a8cc2de34e5860687d79119431c2d0f9b37669842b1f26cd1fda16ef62e33f39a1e9bc3fcdc76c3d4f5be99f6bfb39bc923f3cdff9dd5a207fe24bbc1c0dffa9ecb4847554664c9c455ba0b46fff1ed8695bcff7b0b3c49211816272c991f3e464b5e87ac81c5e06364149e9e2e6dd92847170c0526aa709473b9e20ff00e7ead71252ff8a8dcc3bb9c85877892259cc0f97d68de51a988a0e7719c3ff12585b8e7096958685bbc529fa4add298eb80afc978e2f528b4395366fc084f6bb9789c64c0ca3d63e87a90cccdb849aacabce1072f5f9caf5025bae1b22c94ee53a99682088cdbf16502173b1284b77fceebb43aae9dc0918ebfda9ad598e38aa5e7500b352430a7a0d227c322ab3b325318ea6a2dacc7a680d82c75df698d2b20c316b777f8461338f5ec6209414928d877fac46169e762e5d5e9345b849bbe24da09695f8f15e78e6e9a906fbb85ab333a6cb4dbf00885cc79fcfe3cd4db4c75dde7149f1015509f3468790cb0c3dfd882ccb4db3dab6c960fb337b031fc06afbed2db7f538b95d9b0a342475d5c36aac2853a89dbc365b46f59935a033c8139d37e38971cc1876469ce0eb3d8cbfbc996015c454066726e3b574450551cc6994afdc026c893dc6ce8a6b668339125d9d9fbe140c81f509467c5b74c5b9876196ba69440161a07665dccf886cc62d4cc25b07ea41e40efed1a16c93dd7a95b415dc4ed3b85aa13bea253e313881c46749aba2a3a7f09182db7b4725e51e7a093e4baa5aa4bedef066a62ff433323b81c2c0a88cc5228fa22265c492653b6faeead0dbb239027c9a41c151deff76d0d24505e9ab613207d90060ffb23e179054e0a6ea088387cfe5588491c43c947a89b472af6c6ea6d092f3fc55cca463fc9a24678d3f068728d3c65433507d846b855a75c612115f4eda197035b2a892b2014e081f6b468225a2c45bc43e64cc3a805c2913b44408d799ccc91ec26af3cc4205993c6f2ef5b363979a830d0ad0a9dde7494a2eceaae320a06b2880676a9998b821b12aa0e2a90a161d388608e4f36661022f8155eabadd8cd1ee19f877c4e596b280280254cac451ecad95df9bc6ea5bd39993deac2efe15aac309b0f664bef1552038905e8d304d1ae78703423077d7fa68479242df3b7d7241bcab39ba50f6be265f7cf067222ab0006bb998e3e12b6db94400d38d4fd4dda76b651766849ba275aa7db33dcd3ecef630ee1308961a9ad881eac8d191e1b5398322f99a034477b938454430ac08c582213b6643f9a24598d151fdb98d03313bfa54ed9d5e760126b5c4575c64ed011c1e24e559d66263b82099753b33a6a063910a87e62a3fe1607c130fb5ecd5f3f1b7455aea02c5ce236c91863e1ac5aaf8a9ed09db324d58caaf3ba849d7b7e2a64e97e029811aa441485637fb26386c21d27f973f6864097a90c21a01987a1eb8a4479ba483fb481389956fb0fcca00541de0292b02caae3359b526199bb1d4733087b9fced8500e0461241f11396ec735a1712257a60afbfb988aa6ef8158b9b3c5b92045d5e4a7c0815ee0a8dad16f5f3340d66d33a61fea5ee8b977c66674b4e1ffe1135b752b94901ad552cc19d1c0758a51bb24a73d11d7fbbbed5a18b6475a65b9ce8f41cc95eb4ee355745795a62b41bf791e86e8af636e37f5bcb40048ffd7d4640fb2be760cffb4e4431072bae238cd28ac554331dfe1c8c61b54d9e642dae51b38e31d84a8bb7e6c662adeb78f9b50ed6a3164addcef02ff6734055ecad5abf94ddecf35a5e5fcfb34d
\.


--
-- Data for Name: vaults; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.vaults (id, version, token_digest, phrase, positions, recovery_digest, access_box, passphrase_box) FROM stdin;
064584bb-7ec3-728d-97ad-3961fdf9983f	1	\\x9ab13bc8ad10a64049e0944e41cb5f81	\\xbd909d2762f21c14456a017fb5e63db04f137ab28d54bf936f34a12dd75c3a6bf30a18bdcfe015b0e08a3fce1912eb70ba339a383107e994a70e9101d3a5d2db9cba2fb28441d1a9e870cdc7145630b1b9ba2cba56b091b1b2b8395e	\\x071011	\\xce5698d8b64f70c20b41af1a39ce76e0	\\x00000001d63fad3dcee751921bb2327ab3e6e644bebe23b202b1f34492eb3e91002c4fa73a0ecbd128f55b9777fbaf1a6ec5f66207cb634b0eed4a21d491f96e066c6b877a3ea44b062dbcb30114ac54b9dee2a08573589b0956989816c0c4b6c2f32459a0488f441a60e14d95a869894242b752dc716c97b9b56038976fc1c3c5556773a2ee8fbd0c9eece0d86583d57c1df0cf49fa6d24919ce19b181b20a9796a6499dca0df95892e621840c34f789e55027b7cdbe7608aefce546a54ea93febf0a376d8aad675fefb320e7ae8e0a243127d14f7c2a218eca4113514870407ca70d0d646d26c5867c2b34c1b5c2fd1625540a91671a7784d696dacbb4eefe421100b713040e90419a2032e6134cb8a1502937a6925ac3d9fff0aaa11c9ec3b4b8de17fd6ee73f2d5d5cb369eada6b1b0244d6e2bf109235b36e486bfb3c23366ce044d25bbe658dd038eed423d76ef536bcb9c12c3440f2f26f97	\\x0000000114502dc66bdfe4c11d22a6ca282896b4fefa8c4284166c583bb49832ee9d5e415b56ce75db35196b6208f319d380697cc4344377e860014424c8bd0924b297fca2ec3ea065376ad32d77134696ebbe24f64b0d6c2a2e74d5fe3d9c3fb69353f3b7ee29ac3cbc19499a9cf08a0568da22ba131ee6a5aadf79d52118eaeb2c72f1e0581e4943e9e85e082808912dc5b7c1de8a7b7db3e600868d79ba2d45052149e1d9e42c50a4bc60a9b5109e7913408691506b8cb61ca609b95bc0424bad4adeb37e3627394c496dc53e847d8b724a18869edb1f09da44eba20d4cd2c3ff45f50d650d1f4793859cb95d1a725a495ff306014a08b26f0f009c5f9095c31dad6a5f5a87e4ac3aa09917a33cd2e67d03261711b0a6fa40dbdb0a2393a0454be786cbb3ae760bb97f5f8df89a22097d64f617152d42da64af6bd8a86aff3bf97f3095ca980396729727953410491cc5c08e2d0f8303fbd0a690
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
-- Name: vault_versions_by_vault_id_version; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX vault_versions_by_vault_id_version ON public.vault_versions USING btree (vault_id, version);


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
-- Name: vault_versions vault_versions_vault_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.vault_versions
    ADD CONSTRAINT vault_versions_vault_id_fkey FOREIGN KEY (vault_id) REFERENCES public.vaults(id) ON DELETE CASCADE;


--
-- PostgreSQL database dump complete
--

\unrestrict 9BI9h1XDyvXcAV402GLE6nhrerbFhz7tTSQIudhKpydZoJkMk6I63BdASOkcxf2

