--
-- PostgreSQL database dump
--

\restrict Vrcj69zilis9kVNsRsuwRvxhx4HOXnvPdpF0bLvq43ymT4RiSwXwNt4DR22AZlw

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
    is_taken_up boolean DEFAULT false NOT NULL,
    kind text DEFAULT 'invitation'::text NOT NULL,
    addressee bytea,
    return_to text,
    account_revision bigint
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
    expires_at bigint NOT NULL,
    addressee bytea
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
    last_sign_in_at bigint,
    addressee bytea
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
    request_id uuid NOT NULL,
    browser text,
    system text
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
-- Name: outbox; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.outbox (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    site_id uuid,
    account_id uuid,
    kind text NOT NULL,
    share text NOT NULL,
    recipient bytea NOT NULL,
    sealed bytea,
    attempts bigint NOT NULL,
    created_at bigint NOT NULL,
    due_at bigint,
    sent_at bigint
);


--
-- Name: people; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.people (
    account_id uuid NOT NULL,
    site_id uuid NOT NULL,
    sealed bytea NOT NULL,
    email_hash bytea,
    email_verified boolean NOT NULL,
    external_id text,
    groups text NOT NULL,
    warned_at bigint,
    warned_days bigint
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
    key_id bigint,
    device_id uuid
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
01a2c5e4-ec75-7409-98a9-3e604b27a58d	01a2c5e4-e241-7676-a7be-24f3ea299ade	\\xed6e925f7de5ee12a10880acc2389904f7e4f82059bb0eebee8d78be4d3af111	\\x000000017559f43cdc4312ab9516b740a8fd6d01ee0e96a36644897ea2fe235925a1cee4e447ccd8fb9bc45d49fc0eb0	1	1	\N	\N	\N	active	f	1	1	1798616444010	\N	\N	\N	1798616444106
01a2c5e4-f068-7617-9c27-a5f6187f6f20	01a2c5e4-e241-7676-a7be-24f3ea299ade	\\x9c9e4ea88aff8642a91d5c18f75e93a8144dfb95f4f08e5ac93d7ab08144873c	\\x000000012efa9fb7894162ea55b3ff6769fce45259c86dbbd430b5d87863d17d593be2dd699eee0f8c015d33ac39785f	1	1	\N	\N	\N	active	f	1	1	1798616445008	\N	\N	\N	1798616445136
01a2c5e4-fa5d-778a-8dc6-9a31e22f9abb	01a2c5e4-e241-7676-a7be-24f3ea299ade	\N	\N	\N	\N	cleo	raw$bcrypt$c=4,l=23$2F9s7EhIKO-QDWF1En25hg	\\x9c6fdcca29e226767c7db7ed8a4e6080	active	f	1	1	1798616447581	\N	\N	\N	\N
01a2c5e4-fb82-74b8-9615-fcdebdace9f7	01a2c5e4-e241-7676-a7be-24f3ea299ade	\N	\N	\N	\N	ben	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$wXlmCyq-X2bpf-UgUutq3w	\\x988eb525391c60920f6aff968e0eb2a1	active	f	1	1	1798616447874	\N	\N	\N	\N
01a2c5e5-008a-72b7-a499-26974c445299	01a2c5e4-e241-7676-a7be-24f3ea299ade	\\xac7682479d64ef4b57a8df9f552d3d984d658973310742b3af511b3122f70d3a	\\x00000001c01eea24d85386c8770931600752212d3dcead18c49f865512ffd243858b31a100b521f9033c8ccf34487716	1	1	\N	\N	\N	active	f	1	1	1798616449157	\N	\N	\N	1798616449194
01a2c5e5-100c-7770-aa6e-df8004ddf042	01a2c5e4-e241-7676-a7be-24f3ea299ade	\\xd97147b2debb9a4ef58531dcebb8fbd0e2065a0b194b43163b6490bbe85a668a	\\x000000012a75cb8716091521e741ecd07a14f35fb933ddfdbb71ba5fbb66102c80635da0901bbe06f0b25aa14baec303	1	1	\N	\N	\N	active	f	1	1	1798616453130	\N	\N	\N	1798616453174
01a2c5e5-0fac-768f-8927-f1b644f4c6d1	01a2c5e4-e241-7676-a7be-24f3ea299ade	\\x68d65993fee5453785a03ab5f8613d9ff8620e1c387925a1c3d200c1fa47bad3	\\x00000001a442d9b9ad3944f712a0e3ed9025cecce29cd9a1ac3235f6c59cf905a2d6c07548a8eba9ad639d0e69e1fdc3	1	1	\N	\N	\N	active	f	1	5	1798616453034	\N	\N	\N	1798616453063
01a2c5e5-17cd-75f2-84c2-7f28bd42c47c	01a2c5e4-e241-7676-a7be-24f3ea299ade	\\x12f2b8cbdac59180c88f8bb0bd2d1ba0773b53bbe8f119e695865cbb835e5119	\\x000000017f4c83c37dc75b6a5b63a080402f4806354dff51be71a1da39d825b75412ec5a3ff1471e34d902e2ae118538	1	1	\N	\N	\N	active	f	1	1	1798616455111	\N	\N	\N	1798616455152
01a2c5e5-187a-74ea-b55b-b13f016dc518	01a2c5e4-e241-7676-a7be-24f3ea299ade	\N	\N	\N	\N	emil	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$PEdjenfLe0U6giCJsF5tJw	\\xfe3ffccc7e420c08aca0672e7ee9cd65	active	f	1	1	1798616455290	\N	\N	\N	1798616455580
01a2c5e5-1ae3-7248-8560-b281b687322f	01a2c5e4-e241-7676-a7be-24f3ea299ade	\\x48a689bcf9d796fd3cf858fef6cf31ef3e3c007d166735dd8a659476076b7c68	\\x000000013724725da48e48a73d0af5d7be6d63da1bc5661f5a0244585933d9a1d4adfe35489f34961cee13b10e0e33a9	1	1	\N	\N	\N	active	f	1	1	1798616455899	\N	\N	\N	1798616455964
\.


--
-- Data for Name: audit; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.audit (id, at, tenant_id, site_id, actor, action, subject_id, detail) FROM stdin;
01a2c5e4-d31a-7278-8cb1-14d542865cae	1798616437530	\N	\N	init	installation.create	\N	{}
01a2c5e4-d354-74b1-b63b-935706553ed1	1798616437588	\N	\N	init	member.invite	01a2c5e4-d332-7390-bf73-f748de1a3171	{"name":"operator","role":"operator"}
01a2c5e4-e1f9-7672-94ff-644c8b1d0af7	1798616441337	01a2c5e4-d650-7665-8718-d491e2b3af8c	\N	token 01a2c5e4-d1f8-77c6-944b-dd073b6be296 (first operator token)	tenant.create	\N	{"name":"Tenant beb1c776-03da-4de9-b1fb-f3955ed0cce7"}
01a2c5e4-e225-759f-badd-856daff381bd	1798616441381	01a2c5e4-d650-7665-8718-d491e2b3af8c	\N	token 01a2c5e4-d1f8-77c6-944b-dd073b6be296 (first operator token)	token.create	01a2c5e4-e21e-74fa-b4e0-78668077243f	{"name":"tests"}
01a2c5e4-e2e9-738c-83cd-ab5b005c9314	1798616441577	01a2c5e4-d650-7665-8718-d491e2b3af8c	01a2c5e4-e241-7676-a7be-24f3ea299ade	token 01a2c5e4-e21e-74fa-b4e0-78668077243f (tests)	site.create	\N	{"name":"Shop 75c7d078-5540-4ce3-95c0-8710865d87b5","origins":["https://shop.example"]}
01a2c5e4-e33c-70c8-94c2-24a0cdb71bad	1798616441660	01a2c5e4-d650-7665-8718-d491e2b3af8c	01a2c5e4-e241-7676-a7be-24f3ea299ade	token 01a2c5e4-e21e-74fa-b4e0-78668077243f (tests)	certificate.issue	01a2c5e4-e338-759d-a726-fe0e5abbc292	{"fingerprint":"1ff139eef4654d8b43a533b3ec567caef12e15cac15b0f4af0c5b0a4fa528861","may_reenrol":true}
01a2c5e4-e370-746a-838c-66ed1505fe8c	1798616441712	01a2c5e4-d650-7665-8718-d491e2b3af8c	01a2c5e4-e241-7676-a7be-24f3ea299ade	token 01a2c5e4-e21e-74fa-b4e0-78668077243f (tests)	site.change_policy	\N	{"after":{"account_page":false,"auto_reinstate":true,"bind_sessions":false,"email":"off","guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":true,"human_check_probability":1e-12,"max_active_keys":3,"max_keys":12,"open_signup":true,"password_login":true,"recovery":"off","rotation_interval_days":30,"self_delete":false,"session_lifetime_seconds":28800},"before":{"account_page":false,"auto_reinstate":true,"bind_sessions":false,"email":"off","guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":false,"human_check_probability":0.05,"max_active_keys":3,"max_keys":12,"open_signup":false,"password_login":false,"recovery":"off","rotation_interval_days":30,"self_delete":false,"session_lifetime_seconds":28800}}
01a2c5e4-fa85-7026-8975-06ce7eff5bb1	1798616447621	01a2c5e4-d650-7665-8718-d491e2b3af8c	\N	token 01a2c5e4-d1f8-77c6-944b-dd073b6be296 (first operator token)	member.invite	01a2c5e4-fa78-7170-969c-e534e8e5a508	{"name":"dana","role":"owner"}
01a2c5e4-fb74-763a-8fe1-f6197ccec497	1798616447860	01a2c5e4-d650-7665-8718-d491e2b3af8c	\N	member 01a2c5e4-fabc-720c-aaa8-a04b3f5b61bf (dana)	member.join	01a2c5e4-fabc-720c-aaa8-a04b3f5b61bf	{"invitation":"01a2c5e4-fa78-7170-969c-e534e8e5a508","role":"owner"}
01a2c5e4-fc64-74a6-820d-849db7cb78fe	1798616448100	01a2c5e4-d650-7665-8718-d491e2b3af8c	01a2c5e4-e241-7676-a7be-24f3ea299ade	token 01a2c5e4-e21e-74fa-b4e0-78668077243f (tests)	client.create	01a2c5e4-fc54-719a-9044-a89fe9f330f6	{"name":"Forum","post_logout_redirect_uris":[],"redirect_uris":["https://shop.example/callback"],"require_pkce":true}
01a2c5e5-0e94-76b5-b171-87078d269338	1798616452756	01a2c5e4-d650-7665-8718-d491e2b3af8c	01a2c5e4-e241-7676-a7be-24f3ea299ade	token 01a2c5e4-e21e-74fa-b4e0-78668077243f (tests)	site.change_colour	\N	{"after":{"colour":"#a2400f"},"before":{"colour":null}}
01a2c5e5-0f5a-735e-89d8-8b05cf98dd1d	1798616452954	01a2c5e4-d650-7665-8718-d491e2b3af8c	01a2c5e4-e241-7676-a7be-24f3ea299ade	token 01a2c5e4-e21e-74fa-b4e0-78668077243f (tests)	site.change_logo	\N	{"after":{"logo":"2e22804fe141460fe9e552e38361c999"},"before":{"logo":null}}
01a2c5e5-0f82-715c-a00a-f4ea5842a170	1798616452994	01a2c5e4-d650-7665-8718-d491e2b3af8c	01a2c5e4-e241-7676-a7be-24f3ea299ade	token 01a2c5e4-e21e-74fa-b4e0-78668077243f (tests)	site.change_policy	\N	{"after":{"account_page":false,"auto_reinstate":true,"bind_sessions":false,"email":"off","guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":true,"human_check_probability":1e-12,"max_active_keys":3,"max_keys":12,"open_signup":true,"password_login":true,"recovery":"email","rotation_interval_days":30,"self_delete":false,"session_lifetime_seconds":28800},"before":{"account_page":false,"auto_reinstate":true,"bind_sessions":false,"email":"off","guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":true,"human_check_probability":1e-12,"max_active_keys":3,"max_keys":12,"open_signup":true,"password_login":true,"recovery":"off","rotation_interval_days":30,"self_delete":false,"session_lifetime_seconds":28800}}
01a2c5e5-0fef-723e-9c99-9e184469f088	1798616453103	01a2c5e4-d650-7665-8718-d491e2b3af8c	01a2c5e4-e241-7676-a7be-24f3ea299ade	certificate 01a2c5e4-e338-759d-a726-fe0e5abbc292	account.change	01a2c5e5-0fac-768f-8927-f1b644f4c6d1	{"expires_at":null,"fields":["email","email_verified"],"status":"active"}
01a2c5e5-106e-754d-bf8e-86101e50ad25	1798616453230	01a2c5e4-d650-7665-8718-d491e2b3af8c	01a2c5e4-e241-7676-a7be-24f3ea299ade	certificate 01a2c5e4-e338-759d-a726-fe0e5abbc292	account.change	01a2c5e5-0fac-768f-8927-f1b644f4c6d1	{"expires_at":null,"fields":["name","email","language","external_id","groups"],"status":"active"}
01a2c5e5-128a-71d5-aaba-5f001bdfc7e3	1798616453770	01a2c5e4-d650-7665-8718-d491e2b3af8c	01a2c5e4-e241-7676-a7be-24f3ea299ade	certificate 01a2c5e4-e338-759d-a726-fe0e5abbc292	account.request_code	01a2c5e5-100c-7770-aa6e-df8004ddf042	{}
01a2c5e5-14ad-7265-9d7f-28b0969d662b	1798616454317	01a2c5e4-d650-7665-8718-d491e2b3af8c	\N	token 01a2c5e4-d1f8-77c6-944b-dd073b6be296 (first operator token)	member.invite	01a2c5e5-149d-70f4-88dc-1c4576e659ae	{"name":"hal","role":"viewer"}
01a2c5e5-1794-71ff-b319-a9e1457e8a50	1798616455060	01a2c5e4-d650-7665-8718-d491e2b3af8c	\N	member 01a2c5e5-16bd-7452-a6f6-6fd643984d19 (hal)	member.join	01a2c5e5-16bd-7452-a6f6-6fd643984d19	{"invitation":"01a2c5e5-149d-70f4-88dc-1c4576e659ae","role":"viewer"}
01a2c5e5-17b9-7070-b8c3-6204ba102fbd	1798616455097	01a2c5e4-d650-7665-8718-d491e2b3af8c	01a2c5e4-e241-7676-a7be-24f3ea299ade	certificate 01a2c5e4-e338-759d-a726-fe0e5abbc292	invitation.create	\N	{"invitation":"01a2c5e5-17ad-75bc-b334-c7a39aca5cfa"}
01a2c5e5-1936-7597-b32b-32a0601ed171	1798616455478	01a2c5e4-d650-7665-8718-d491e2b3af8c	01a2c5e4-e241-7676-a7be-24f3ea299ade	token 01a2c5e4-e21e-74fa-b4e0-78668077243f (tests)	account.grant_device	01a2c5e5-187a-74ea-b55b-b13f016dc518	{}
01a2c5e5-19d8-73a1-bc6c-4c15fa6f6433	1798616455640	01a2c5e4-d650-7665-8718-d491e2b3af8c	01a2c5e4-e241-7676-a7be-24f3ea299ade	token 01a2c5e4-e21e-74fa-b4e0-78668077243f (tests)	client.create	01a2c5e5-19cd-7725-8433-7a7a1d4a3136	{"name":"Forum","post_logout_redirect_uris":["https://shop.example/goodbye?from=login"],"redirect_uris":["https://shop.example/callback"],"require_pkce":true}
01a2c5e5-1b4c-73ca-9205-1501093c1e5f	1798616456012	01a2c5e4-d650-7665-8718-d491e2b3af8c	\N	token 01a2c5e4-d1f8-77c6-944b-dd073b6be296 (first operator token)	member.invite	01a2c5e5-1b40-7629-a093-8f089c68a486	{"name":"fay","role":"owner"}
01a2c5e5-1b71-71b2-8aaa-4037b69d56e7	1798616456049	01a2c5e4-d650-7665-8718-d491e2b3af8c	\N	token 01a2c5e4-d1f8-77c6-944b-dd073b6be296 (first operator token)	member.invite	01a2c5e5-1b5a-7112-bc71-5b4e1c977987	{"name":"gus","role":"owner"}
01a2c5e5-1c20-7708-8f13-ff94c20fcff4	1798616456224	01a2c5e4-d650-7665-8718-d491e2b3af8c	\N	member 01a2c5e5-1b94-77e9-94f8-4854d0bf5412 (gus)	member.join	01a2c5e5-1b94-77e9-94f8-4854d0bf5412	{"invitation":"01a2c5e5-1b5a-7112-bc71-5b4e1c977987","role":"owner"}
01a2c5e5-1c43-7767-831c-1fc66b104ee6	1798616456259	01a2c5e4-d650-7665-8718-d491e2b3af8c	01a2c5e4-e241-7676-a7be-24f3ea299ade	token 01a2c5e4-e21e-74fa-b4e0-78668077243f (tests)	account.grant_device	01a2c5e5-187a-74ea-b55b-b13f016dc518	{}
01a2c5e5-1c62-750e-9b37-a6f466a1eaf7	1798616456290	01a2c5e4-d650-7665-8718-d491e2b3af8c	01a2c5e4-e241-7676-a7be-24f3ea299ade	certificate 01a2c5e4-e338-759d-a726-fe0e5abbc292	invitation.create	01a2c5e5-1ae3-7248-8560-b281b687322f	{"invitation":"01a2c5e5-1c5e-7725-873c-35133be8a734"}
01a2c5e5-1c78-7038-8d1a-954d0681b550	1798616456312	01a2c5e4-d650-7665-8718-d491e2b3af8c	01a2c5e4-e241-7676-a7be-24f3ea299ade	certificate 01a2c5e4-e338-759d-a726-fe0e5abbc292	invitation.create	\N	{"invitation":"01a2c5e5-1c74-7679-9ed2-e772a22ff609"}
01a2c5e5-1d66-7548-8372-3f8c741d5f82	1798616456550	01a2c5e4-d650-7665-8718-d491e2b3af8c	01a2c5e4-e241-7676-a7be-24f3ea299ade	token 01a2c5e4-e21e-74fa-b4e0-78668077243f (tests)	site.rotate	\N	{"destroyed":[],"generation":2}
\.


--
-- Data for Name: certificates; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.certificates (id, site_id, fingerprint, active_fingerprint, pinned, may_reenrol, not_before, expires_at, created_at, revoked_at) FROM stdin;
01a2c5e4-e338-759d-a726-fe0e5abbc292	01a2c5e4-e241-7676-a7be-24f3ea299ade	\\x1ff139eef4654d8b43a533b3ec567caef12e15cac15b0f4af0c5b0a4fa528861	\\x1ff139eef4654d8b43a533b3ec567caef12e15cac15b0f4af0c5b0a4fa528861	f	t	1798612841000	1869896441000	1798616441656	\N
\.


--
-- Data for Name: changes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.changes (revision, changes) FROM stdin;
1	[{"site":"01a2c5e4-e241-7676-a7be-24f3ea299ade"}]
2	["certificates"]
3	[{"site":"01a2c5e4-e241-7676-a7be-24f3ea299ade"}]
4	[{"site":"01a2c5e4-e241-7676-a7be-24f3ea299ade"}]
5	[{"site":"01a2c5e4-e241-7676-a7be-24f3ea299ade"}]
6	[{"site":"01a2c5e4-e241-7676-a7be-24f3ea299ade"}]
7	[{"account":"01a2c5e5-0fac-768f-8927-f1b644f4c6d1"}]
8	[{"account":"01a2c5e5-0fac-768f-8927-f1b644f4c6d1"}]
9	[{"session":"01a2c5e5-1855-72be-a035-f494c001de53"}]
10	[{"site":"01a2c5e4-e241-7676-a7be-24f3ea299ade"}]
11	[{"site":"01a2c5e4-e241-7676-a7be-24f3ea299ade"}]
\.


--
-- Data for Name: console_sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.console_sessions (id, member_id, digest, signed_in_at, used_at, expires_at) FROM stdin;
01a2c5e4-fb6a-75ce-a1e9-4557389e6395	01a2c5e4-fabc-720c-aaa8-a04b3f5b61bf	\\xef5f11d51da36a3f20fa399bd41965312ac8c58c0e7f2cf9ba97593379a638d9	1798616447850	1798616447850	1798659647850
01a2c5e5-178f-764a-8b1a-68f8cdd13244	01a2c5e5-16bd-7452-a6f6-6fd643984d19	\\x0a2119c26be631723889e97fa21d1258c572460eadaeee86019dea46007be584	1798616455055	1798616455055	1798659655055
01a2c5e5-1c20-7708-8f13-ff9369e93370	01a2c5e5-1b94-77e9-94f8-4854d0bf5412	\\x653aec36ec9275ef09fb5ad8c2d5e87c0d93355f169030ef22685cbce0a4b1ad	1798616456224	1798616456224	1798659656224
\.


--
-- Data for Name: counters; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.counters (key, count, changed_at, expires_at) FROM stdin;
\\x55523ddec67474d2023b01c0074e3bbc	2	1798616450026	1798617047412
\\x6c0a29438826c28cff07255eba5cfddb	0	1798616455580	1798702855580
\.


--
-- Data for Name: data_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.data_keys (id, owner_id, purpose, key_id, sealed, is_pending, created_at, expires_at) FROM stdin;
01a2c5e4-d2e1-74cf-8bbe-9eb46970119c	00000000-0000-0000-0000-000000000000	sealing	1	\\xaa2c93991d5dd554751bd8b0c49f1c768431d0589d32d1f24ca1a739fb33b2551d030421a017458e3190335da6722ffae43ca613c18a476442068cc9	f	1798616436891	\N
01a2c5e4-d2e1-74cf-8bbe-9eb566a8af1f	00000000-0000-0000-0000-000000000000	challenge	1	\\x02d857326776fafff195ba0f08c8941a74e28cdf32c6536f5cb99f960d0369eb2fa17e5b32dc450bb656843a5c544c8c9e202dc543e6e0e10130b08d	f	1798616436891	\N
01a2c5e4-d2e1-74cf-8bbe-9eb6d8b3a3c2	00000000-0000-0000-0000-000000000000	session	1	\\xf3f7f7a3d1dbf8f13cecf856b283bd4a02b6b41de7196dda31fd4d11757cc21c5a065da8573b601dd8a66b47044d402c84db1d7700111cc5e83b488a	f	1798616436891	\N
01a2c5e4-d2e1-74cf-8bbe-9eb70119dee1	00000000-0000-0000-0000-000000000000	device	1	\\x662ebfcfbd70ab2fa6d3fbcbd8895e9d5feadc941965a321f5ea638294d04398bba01f973a733ce711d777e2c8aefab6473d95568119ad464562923f	f	1798616436891	\N
01a2c5e4-d2e1-74cf-8bbe-9eb881f14349	00000000-0000-0000-0000-000000000000	ticket	1	\\x287a906e79c0db2fe18719e0c398c784eca463f40f9f1486e5defd0dcc6d8e4e783810d7b728677386dc84464917b060b5ca1e43f1277ca25e8e6c39	f	1798616436891	\N
01a2c5e4-d2e1-74cf-8bbe-9eb960d0d73f	00000000-0000-0000-0000-000000000000	guard	1	\\x9d21c1c47deeb398252b04ebd747c285a1be50f0e7c10e3ce014a09896a62c18841522d3a034e5d9f650366a5799a25553532694287d212a45094701	f	1798616436891	\N
01a2c5e4-e24a-73be-9299-0617475cf394	01a2c5e4-e241-7676-a7be-24f3ea299ade	sealing	1	\\xa59c7bf25c7928e9402fff732582ec71759f850674da28dd439d24614c64cff69aaaf494cef9f702943370aae1997ad19b9bdd75a769fa71314875fa	f	1798616441409	\N
01a2c5e4-e24a-73be-9299-06181aa8c7a1	01a2c5e4-e241-7676-a7be-24f3ea299ade	challenge	1	\\xf9909fe0a77ccc4a07ddecf58fc885d78d0bf70a2f4568b7a3604310e913f1377eed58388aa36450854f9586763ed3f6fe125336f414779adf4618cf	f	1798616441409	\N
01a2c5e4-e24a-73be-9299-06196ab8ff5d	01a2c5e4-e241-7676-a7be-24f3ea299ade	session	1	\\xb2c79ffe6306a419f41c8db7c8f5c1fd3cabe7bd8f54c81cd073922506c0a4df1fab77f7bda34ca9f499562f43ab1ee7c5b68c314260021e20a3ec9d	f	1798616441409	\N
01a2c5e4-e24a-73be-9299-061af4652bbd	01a2c5e4-e241-7676-a7be-24f3ea299ade	device	1	\\x982dd0c95b9050c6c9ff1fd55508a7caa3ece1e816a99047efec2b872aa6beb39b8e6b21770af76b4b1ed872caa0e94627da25744540f74be3e505ed	f	1798616441409	\N
01a2c5e4-e24a-73be-9299-061b4ce2420d	01a2c5e4-e241-7676-a7be-24f3ea299ade	ticket	1	\\x5bbc731e53a9f9e2a8321b71fc1cf92875accbf6598068275090c16d4ed09da3f67be3630a1449b6197d41069886f0c6b9b3bace4c8c9b38366b341f	f	1798616441409	\N
01a2c5e4-e24a-73be-9299-061c79f71767	01a2c5e4-e241-7676-a7be-24f3ea299ade	guard	1	\\x15b38aa6e932d8ced854a882e5e3021d8ea643f3d44f9e732b5c6073220c68335effbfd812e14bfe0f24efc591f34b8ab25374ca94211ca8ade4c564	f	1798616441409	\N
\.


--
-- Data for Name: hsm_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.hsm_keys (label, owner_id, kind, generation, public_key, created_at, retired_at, check_value, backed_up_at) FROM stdin;
hk-43b6de-r0000000000000000-1-0204	00000000-0000-0000-0000-000000000000	root	1	\N	1798616436891	\N	\\x00137dbee4d4747901ca764bff9e1bb2	1798616457004
hk-43b6de-c0000000000000000-1-0915	00000000-0000-0000-0000-000000000000	authority	1	{"kty":"EC","x":"MfNsXlxrL9mpFlxN3iqCqyF-Fn74uuqAVY-h31zJeb8","y":"ZKwcT-M_cqvVrSDYPnPic862k6RbGgvzkB-wWXv5p1w"}	1798616436891	\N	\N	1798616457004
hk-43b6de-r8718d491e2b3af8c-1-6f21	01a2c5e4-d650-7665-8718-d491e2b3af8c	root	1	\N	1798616438352	\N	\\xf1647288e0c5a5b348f2bfcb9d591efb	1798616457004
hk-43b6de-d8718d491e2b3af8c-1-4731	01a2c5e4-d650-7665-8718-d491e2b3af8c	delivery	1	{"kty":"RSA","n":"4wW6cZFDDpNiYU8LEyY6W9P7oMqr_d_BSM0U-YHQV03VpE_pbr1gy96qLbw8pmFqiXLX2edvaVqu9Mp1IlJJ3Kd3cC0roMlksXfItAi3bC7r2C4_GSz917qYU9nWhZ4vSsnXcvt93b9FfcWT7aXa53UayYDmY9nwCmyGGuCUTf088OXMy2hKX2iIxjiLdMMXNcORG-ekcDrmLf1mFFj46dIOuQ1K100Ktg55VOlS4q8AYSp-RnxQykZbrIgdyUI-aUTLhGMmqDWXQkas14SSwP-8FBjjGNea7aQFiWO7AldsRteRNO9iRPeNQvzkx7eOv299u6i7Lyf581FW0qmS5Q","e":"AQAB"}	1798616438352	\N	\N	1798616457004
hk-43b6de-j8718d491e2b3af8c-1-c05c	01a2c5e4-d650-7665-8718-d491e2b3af8c	signing	1	{"kty":"RSA","n":"2SKCvFHlj3Ugz6sPQeBCUytOxsi3fGWWhoXRrCNaXGuAWvxewJ1Rikdjn-fTmgDLbmd1p81GzAxJIwN9dMNytNUU48FBbVexTFwk596P9yPI_nH25h4hAfcBhBU6BfuCiYaE7D9VexmJzgl4y_goaETn7IBCHyxevVOHMYuKcJKKbXKvxfozalSM47Vg5BkD8REZbh0dHqMETTYdlSV0ANUJP8--hp9gzmJ3X2Vvz0kvK29oH4DZF_xycH656BusB3F4SsfKoMH8BTozal-W-J1gw3MbRsz9-iBN1qGy3QDTiJKLA33hosRuAdfor8NIw3qflESlt1VS9pN8DXX0Vw","e":"AQAB"}	1798616438352	\N	\N	1798616457004
hk-43b6de-sa7be24f3ea299ade-1-e514	01a2c5e4-e241-7676-a7be-24f3ea299ade	secret	1	\N	1798616441409	\N	\\x283698a6d8256b173662a99d2c771dc9	1798616457004
hk-43b6de-sa7be24f3ea299ade-2-1757	01a2c5e4-e241-7676-a7be-24f3ea299ade	secret	2	\N	1798616456530	\N	\\xe309f9b20cab59cc663d288cc2615727	1798616457004
\.


--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.installation (id, label_prefix, ca_certificate, revision, created_at) FROM stdin;
1	hk-43b6de	\\x308201a63082014ba0030201020211008c79531b14ed6ed6afa2b4a4d0a09954300a06082a8648ce3d040302301f311d301b06035504030c1448616c666b657920434120686b2d3433623664653020170d3236313233303036343033365a180f32303536313233303037343033365a301f311d301b06035504030c1448616c666b657920434120686b2d3433623664653059301306072a8648ce3d020106082a8648ce3d0301070342000431f36c5e5c6b2fd9a9165c4dde2a82ab217e167ef8baea80558fa1df5cc979bf64ac1c4fe33f72abd5ad20d83e73e273ceb693a45b1a0bf3901fb0597bf9a75ca3663064301f0603551d230418301680145d8df6857bb9abf22109edbc6ccd61463c29d269300e0603551d0f0101ff040403020106301d0603551d0e041604145d8df6857bb9abf22109edbc6ccd61463c29d26930120603551d130101ff040830060101ff020100300a06082a8648ce3d0403020349003046022100b1f2105db9be328e2ab5b40bf072487bbb72e3a2312a7fbda29c7b8b8d3419ba022100f77f1edec49f417d45f54a7d4ddd49850f5a4711735ae404a7781fffb0ea2dbd	11	1798616436891
\.


--
-- Data for Name: invitations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.invitations (id, site_id, digest, certificate_id, account_id, names_account, expires_at, invited_by, is_taken_up, kind, addressee, return_to, account_revision) FROM stdin;
01a2c5e5-1065-7336-a4f8-ed07c21bb187	01a2c5e4-e241-7676-a7be-24f3ea299ade	\\xf41a67c62e9a3827206deab94a233cc5a5fe356eb84a6cd56dd1ee64b4525bb4	\N	01a2c5e5-0fac-768f-8927-f1b644f4c6d1	t	1799221253221	\N	f	undo	\\x0000000183e2275a64108fc448d12b3d75e98caa870c5bf985b478cd9f8809bf23577c20e68d792394ba2300fa372ddeb4c0705f0b63fa8d88958e3e4ce716c064a48e04223a565c2af87d914b	\N	4
01a2c5e5-17ad-75bc-b334-c7a39aca5cfa	01a2c5e4-e241-7676-a7be-24f3ea299ade	\\x98a42d14489a7b7900f68655d4791b88c5fcc54f01ee8e14db647f7fd3edad50	01a2c5e4-e338-759d-a726-fe0e5abbc292	\N	f	1799221255085	\N	f	invitation	\\x000000011e1303619d5a6350b34ea365c3417471fffe1d7275d5b20cac9a6cd88862adc21fab733baece735249dc7ac96efacfdec9472b7ed9360089762786d9aa8b8c9794e87f8a8f5287bf3cbb9d	\N	\N
01a2c5e5-1c5e-7725-873c-35133be8a734	01a2c5e4-e241-7676-a7be-24f3ea299ade	\\x25acc0122c9eddc30589ec3fb9d07c5ff8c95002db49141c1a1e2219a09ba7f3	01a2c5e4-e338-759d-a726-fe0e5abbc292	01a2c5e5-1ae3-7248-8560-b281b687322f	t	1799221256286	\N	f	invitation	\N	\N	\N
01a2c5e5-1c74-7679-9ed2-e772a22ff609	01a2c5e4-e241-7676-a7be-24f3ea299ade	\\xe1a01a12b3c309da878ab64c752e1f49d34ed20a297e4e47bf203e86243a2a5b	01a2c5e4-e338-759d-a726-fe0e5abbc292	\N	f	1799221256308	\N	f	invitation	\N	\N	\N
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

COPY public.member_invitations (id, tenant_id, name, username, role, digest, member_id, invited_by, created_at, expires_at, addressee) FROM stdin;
01a2c5e4-d332-7390-bf73-f748de1a3171	\N	operator	operator	operator	\\x36956c7def64a2f222b50dd909692008f13df59db215529009672503b05299e3	\N	\N	1798616436891	1799221236891	\N
01a2c5e5-1b40-7629-a093-8f089c68a486	01a2c5e4-d650-7665-8718-d491e2b3af8c	fay	fay/91e2b3af8c	owner	\\x8b8fc4892f7c835c77dc068b893cd4bb99bf1e40c123c79f88ac812714848ccd	\N	01a2c5e4-d1f8-77c6-944b-dd073b6be296	1798616456000	1799221256000	\N
\.


--
-- Data for Name: members; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.members (id, tenant_id, name, username, role, password_recipe, password_digest, totp_secret, totp_step, recovery_codes, credential, created_at, last_sign_in_at, addressee) FROM stdin;
01a2c5e4-fabc-720c-aaa8-a04b3f5b61bf	01a2c5e4-d650-7665-8718-d491e2b3af8c	dana	dana/91e2b3af8c	owner	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$SdDVCOH4pxzFvx7GG3Untw	\\xb3ff939c61db47ac265108284892bef4	\\x00000001c4c673a2f19223759208bd6b6632014f164ce67c16714d426ad33baf8b2d16765a8a1ffaec18a05c6036efbc38dcfa42	59953881	["q_XoyhpMFW4uWZEmyVFXDBKRofc1RPpZXhfutBqRGU0","WxokHZRa_gaEsRBEwFEWGZaISAyt51F_0jUeDCgD5N0","Dh0jp5pxXEO93mxJm7O5agBZRbM6L1hj5sRdntB29kI","549ZnlFMxO8hxNS2WHFMP3wanUx_QcKeJlFX1WDv2NM","XlCi90_E9k73qt0YWbDFg_QPvGY9jIS1gN1-VImUaa4","LqkMeMDWqDLu8jkdIlrm7WaGbJOs3PXKcGl6gvfbfyg","zb-jiCl-NGs9LLyLscsqGXY10QO__olsyowwYPPneyo","0G8fUaIIJUKaOUvFSnZJMFJaAJdrMdrCaUaVWI2Mrr0","a8HyZU8l2Ifb4adFSTjpUsP9YBgR1hb6i8mBoiw3hU8","24n75CQHAne6niWyoSfi1u6W2Mce_cipWksO37KYIRE"]	1	1798616447714	1798616447714	\N
01a2c5e5-16bd-7452-a6f6-6fd643984d19	01a2c5e4-d650-7665-8718-d491e2b3af8c	hal	hal/91e2b3af8c	viewer	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$8GN-wOJFTMMKQ_4c0wzNAA	\\xa575dbfb7ddd1e78a4ab888309ab2aa8	\\x00000001b2e1c5bef895bba66acff793dc69300fbbb312ff8f3bad70ef176cbcadab539de6bb6241d2531200c68e31bfcd070344	59953881	["gWPxMPKCLrhcxlnj2oJPvauEb5gJ5XIq44RUFH2QGXE","2AJOLRD4kMoWRszicKJGeuRdGN0KyV8AdYpAdD6K-Jo","78TPhzwCXDiU1lvJ88qVLnVIE-NEFVdNs4LbXbGjReM","LkONktm8_1iq3O6JdRgJvC3dilJ2-RCWT-f3K5K3xL0","eQja208njEKzwpeSQ8MA_AUZj6TxdnC17IOE6cTAUPc","z5zVhWAA3gDIV5B6j6anq-E65_IOosKK6yb2_gDlM0w","qGVg__Q2tr69zXbM0TSFM_2ZpGG7FVgtkP6QFJ29TlY","JvTuNBkDvNiaGvu46NxNfZoCpJ3GStzT9h2wnlH6txM","HnVoy-hnYIZd1KM1YR8TMjJy_mPq3ou5GsYPAF6B158","vXCzHIYnIxr_Vdy7KirkUeU3HFFpWo5QRNamzQXIjzE"]	1	1798616454929	1798616454929	\\x00000001786fc711e220be298ec6f39adf865753042b344730e7c48941e1df1201afca3bf3413004f0828465b1dbad08c8c6156fe1a9142900ec3674fa62562cd41e333e1559ce6b20eae187c11e
01a2c5e5-1b94-77e9-94f8-4854d0bf5412	01a2c5e4-d650-7665-8718-d491e2b3af8c	gus	gus/91e2b3af8c	owner	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$z7-XKJIcm05ZLteI5AqP1w	\\xe08c0c22ceb86c4eed539ae01d8b5b0d	\\x00000001da24704ca4263a99d74741d0b5b8e4512aeda23b1150742de04a8cc536cc0a40f4f50841f53a9c87995fc86caf4db62b	59953881	["ODQciJCNRH8KSbQHTa5qhnWJNOrnd6DizofV4JJ0V7s","2CwwrCIdjTjsZKcxjhl_uxaK_ACJ1V8aOJ-gR2Qd11I","mviXAZqRx1auhCGK8SHuT283ScW-0tMfMv9I1Fhpv7I","F1CC7BZ_hZwyktNPds855ptVCfXXccJnsknPBzPL5mc","9Qiq7f1fdU4k6OU73I24gzrBl0FVG_3BO9TCX6lUVfY","Os_oW8hacNbQBRj11iAYHCUx6KG_NoRY_yRioHHumtM","OIU3HjzW7qCCRA5I512NGNwjRTaM3hPdexvFCDk8t6M","y2wPP9nPLFjd49IDb2SaTNeDIaFaaS7BxM8ZxXihzHI","-TGYLf8uht-PA12PJ1p-TS9J-2NQq676tcNf_UQ90n0","Gk1o1VyX74TzLRie2fZMJiBd79-c7ZiljuYnyXq6gfk"]	1	1798616456140	1798616456140	\N
\.


--
-- Data for Name: oidc_clients; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_clients (id, site_id, name, secret_digest, redirect_uris, post_logout_redirect_uris, require_pkce, created_at) FROM stdin;
01a2c5e4-fc54-719a-9044-a89fe9f330f6	01a2c5e4-e241-7676-a7be-24f3ea299ade	Forum	\\xf3f676c0e3d120f99c14c43b077cf2a8f38cf8ae9bc141b4e81d058c87558a93	["https://shop.example/callback"]	[]	t	1798616448084
01a2c5e5-19cd-7725-8433-7a7a1d4a3136	01a2c5e4-e241-7676-a7be-24f3ea299ade	Forum	\\xaef7442370b87c18912901f9a1ad6cdadca0a11e2b82d60e820f4fad4b6ac606	["https://shop.example/callback"]	["https://shop.example/goodbye?from=login"]	t	1798616455629
\.


--
-- Data for Name: oidc_grants; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_grants (id, client_id, session_id, redirect_uri, code_challenge, nonce, has_profile, expires_at) FROM stdin;
01a2c5e5-1a54-71d4-bc8d-7e518293a159	01a2c5e5-19cd-7725-8433-7a7a1d4a3136	01a2c5e5-1a1c-719a-8a7e-9b1032c22a8a	https://shop.example/callback	E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM	n-1	f	1798645256000
\.


--
-- Data for Name: oidc_sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_sessions (id, site_id, digest, method, address, request_id, browser, system) FROM stdin;
01a2c5e5-1a1c-719a-8a7e-9b1032c22a8a	01a2c5e4-e241-7676-a7be-24f3ea299ade	\\x649859b5c009b1d62ce688cb722e9ef00f7ef52e0304c8cc225649f050ddbcf0	swk	\N	4a2b2bf8-090e-428e-a47f-57983aed6643	\N	\N
\.


--
-- Data for Name: oidc_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_tokens (digest, grant_id, kind, spent, expires_at) FROM stdin;
\\xcb6c883414e54c9d4ee35e45be677045e1c563f9be9c8045e24db00284117161	01a2c5e5-1a54-71d4-bc8d-7e518293a159	code	t	1798645256000
\\x0213f25118585c9c763adc0f50520e8d5bec316c24c45c4edc5b9538abc51df7	01a2c5e5-1a54-71d4-bc8d-7e518293a159	access_token	f	1798617055805
\\xcf6ca721833e70252b1f658d136960fc928db37f94309b9d67224f30b0994274	01a2c5e5-1a54-71d4-bc8d-7e518293a159	refresh_token	t	1798645256000
\\x80e1ffa781251d1f3cc0f44c1be49e247700b93698f0bc3041539de0c0dce870	01a2c5e5-1a54-71d4-bc8d-7e518293a159	access_token	f	1798617055864
\\xe9ac4d69d08923cce17245d7563d8a26130b42c1446ce7708680120ea93ee44e	01a2c5e5-1a54-71d4-bc8d-7e518293a159	refresh_token	f	1798645256000
\.


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.outbox (id, tenant_id, site_id, account_id, kind, share, recipient, sealed, attempts, created_at, due_at, sent_at) FROM stdin;
01a2c5e5-1055-718e-bd3e-fe169ddca774	01a2c5e4-d650-7665-8718-d491e2b3af8c	01a2c5e4-e241-7676-a7be-24f3ea299ade	01a2c5e5-0fac-768f-8927-f1b644f4c6d1	address_changed	owed	\\xa1e4ba261f1ae7b8176f80780caf3add	\N	1	1798616453205	\N	1798616453684
01a2c5e5-1251-74d1-acea-c327de221cbf	01a2c5e4-d650-7665-8718-d491e2b3af8c	01a2c5e4-e241-7676-a7be-24f3ea299ade	01a2c5e5-100c-7770-aa6e-df8004ddf042	code	tenant	\\x46d1b1a175d541b487e61e3d83f59f1a	\N	1	1798616453713	\N	1798616454240
01a2c5e5-14a9-76e2-a998-c90fe639a893	01a2c5e4-d650-7665-8718-d491e2b3af8c	\N	\N	member_invitation	tenant	\\x8f8f549959db8e1928368228d28ac20d	\N	1	1798616454313	\N	1798616454803
01a2c5e5-17af-7677-9bce-bd1cfe073790	01a2c5e4-d650-7665-8718-d491e2b3af8c	01a2c5e4-e241-7676-a7be-24f3ea299ade	\N	invitation	tenant	\\x70a062afb99f22de85ccfd02fc903d3a	\\x000000016954d65da27ba556ed2aacc08170435973b9e9e171f166050adf97bd759674fbae0da245e4312156b7eb2b3cb60926d08c5ad687e2860233524928a1403a651ec5091cf16389da28a7720ca8a254617d83d15e4da1e3918ac20f3e62c2e02ebd6f241a150a3a1f779d41e22edd0bfb5262fc8b4e635e010911d5e3683b63f32ca43ae0c3ce8d8ea2f734e7f055d1defc075c90c0ff8c371352c9413155b46694f420bf8a5dc65c4ffaa7eacceba15c2676faede3b59a464d80fc837ef3add643c5249a5029f38ce6e969d180448b7167a0205f245ec6d3787263ffb0d32342bab7b32cbf39fa5819406b943ca07c7e6e31a2c0b894eeb19056ec6c23f42f25a1e975bd05512087dff88b74ed9b87b72262bb90a2020eac022514be6f762533850f7d543e11d84fdaed8be6b574c4828b4873a4e921fc220f75859ec3c7e9820b0bf32788c7194391038790f8cc7b45c9309e4cb65a6ac63a52294c9a14067f9522580eb7f63ee0e94fe60874831854cb0b16c77c41523f7465b2bbdaeeca8489554843e6e3233f55bf414add6e99a23eae0b5ceaa6e329b38f450732667a74907e519aa220675d749c8869af120e2ede66adc4948ff77a61046ae27042c6f8a258f1e2fcbfcac487bf3a7ee4a8b95b1600069df27d42f5ddc605c45ef2941fed43b216214ff8201bc7237724e44b35c71ebc1968b3c95896715ad9bbcb8090b288edbaa35f886432f68ebbccbc4ad6273dee14cd94e88f0d48a44fe8156afc47b06c94c1491e79baa029551a5d2cf7e34c4f17c529e9e7b328e488b1838e2cacca3e1d9b0382239bd2b2c320a9c40b2a684e64328ef1dba7927891e3ea46e9cae276e1c375cbb1ab5d5316c5f2aa823f78ed016b05c5788f1b081abecc7ade8732ac9c4f2b167680e9f8737955ab5a9de16685e99a4004c1b38aed0a8395d5fb257a5ea205a3c09f73cfb847513171fbe37a625fa9a166208bd0c415dfa273b81778422f6d43cd3c797b2a80dc85960c161d50339fc1e1d65038b374b545a209b44598f42638ec228e7110f8d46cbd5db5a663e97171e5fca4cee66f38d626eef678357141dc39941d3f4e076ccedd6bbd12a8e826bd3bb5277aa4762f94d96777716f87bb0f971c25f8c0e473861338254ccf1330ee66e23797e04e018a16df1e3f9cd3b7fbfe1ce83fb52199a38bc6ac9550e01eaaf3653168d2e1cea38285dd433feb1964fcee756b1e983e78d2f9708c845817bd4aba37bd4e4ab308b421acc7237d53a741932cda9783dd1a507cd7a54feed06caf922efb2add68f57d7c974d654557d01ec855c1b0d1ac5952bc0bd1b5752082cc2a496351113c986d3d75d0643b65517563351d271aaa88f16be401aa6a4d92f2f81a678bee4c6299e97d550d25d0472760a49357a1fb3dd36b0af717de56af3a295eb3ecfc8c3031ceef8f385e1ce97e6947211606d9f8e197dd3b9841aabd148186dc4fa725563af32a4e6aab02e19a7d4285507aae8d0bd2d47d9e0ec8ebf539077c76d51777b56172e4c86690542160131f51314d16f740f19b389dda5275d9ca4fa02b781748fb4be42ed8a55e172c466087dff15405c9fd631b8c68a8ea0dc8ca23c37a9e1a3d83e5935370096b15141316435d3e1760fbd58018b9e12b2c531c2270903cfa2b71218e3102522bc1a9382e04a263a95e2ed774191cd08f99f421cf76c2b41ee19dd90c5e88b433f6f0657714dd3dc4788e998472a0d1e33445e257c05a343fc48db5b8848cb89804bf5bdcb83a986c32b08a9f2245789b4af1de8071e13203718a788ec915074992b156cfa3aa3c06351ecc2760254b64d9d28889798a9b4f899124fdc2026744ef5656abbd3bc06d5b991179af6cb309de8f91394367a92e513c958a284be2d485b2c3b433ea96e73af97695e2c4ff29a9a7207e08325295608dc6cda27358df617a1bc677ad5cdeeeb819c1d2e22578945795707f89f3e4379ef7135ba7c0b0eeaf78dd79deb5a8c25ee8ed68d42994fd53e47a86440630ff41a5f4c34e7dc38b440f09c27378f3b904153b5bbc83552e7a5af29f993e50afc203ada312a48f907ffc6946daec5f556069296e3519931eebc33cba17bfa08be828ea980c88498465bb44b56ee517371eda2402eebec06f876dc50d8135e4e4ef555ca782840ecf1ccfc932d31421ac5b69cf03b7cba43f17952a81cfe56f0ca3479e375640674d29f1bf3fc9f10b48b9c6d4de7692cccccb80a49ea608f4d9b979e50d6e35efeed768a3fe9a4583ab9aeb9ff715437a4df07f8c768400ceb4dd8646a5f773bc1f714d5047372b6bd1c7d65aa77c7d503eb077bfda4356e1c632daedb7d9fa27b05729e553a8bb5989e0f6549fd74afe57612031c737b133d4146a1ae742b7689f5804569299f4f9fb133c067c9b751a8efb4893bfd3008d22d8046425231117fc0ed1127dbaca4f7c7a9105edbbe2c2af1094c8ee3efae0af22f0a52b96423b0367f5cf745d8668b91c7d9f11dbd6dcd7e7ae6ecbe7fa05e6792d59f1b264589bd0c569b16bb27978ebbfb2d4ad2a0dd1faff34645bba48bc900ece0345afcb4c9c29e77f699678fe679b27139b641cfadf585c50bc941ad81190a6c3833cfaf048fb2cff	1	1798616455087	1798616457399	\N
\.


--
-- Data for Name: people; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.people (account_id, site_id, sealed, email_hash, email_verified, external_id, groups, warned_at, warned_days) FROM stdin;
01a2c5e5-0fac-768f-8927-f1b644f4c6d1	01a2c5e4-e241-7676-a7be-24f3ea299ade	\\x00000001f86f5e01a538b25d19592a753c2a9a0d658efcd9b293ed7b9632d328b96367acb193713a78dff4fcffbac391b055914dcc1970913795156487b97f1821d432369f33f7f7830282f2d61e8570b720ae30621de534b4ba0b2082db9ae4c4a6211eac11ff1fd44ec3f62561690963a48a74e1b39260f07e5f3486740659	\\x898cdbb55e13477c58ccd151baf2e69778b04e724d1b10920f4e01b6b23d875a	t	crm 7	["staff"]	\N	\N
01a2c5e5-100c-7770-aa6e-df8004ddf042	01a2c5e4-e241-7676-a7be-24f3ea299ade	\\x000000017bf85b2bd2c6a3550a5d06f21683017524d1a7504917b6db68af39f668ea5b5847ad78b9e83ff3e7e104ff392982ce241df71a69d581caa0a7b7a3666e61e927c54b57f4fff8fbf8e96737c7405e3ef605a195dd672a23051f049202a758b361ef6bb20c36397afaa29468b913b4249ef4718bd46da126a41f0df1392d8b2d6d53c508573a638a9a16f3b62c94041515ad9b93def2178bab8d8db59bdb90acf863e0e79ab3b1e5bebb38ef3eb8983b78746d7a0bba20bc2eae3cdbe5f494e9ba65df2e61b9ac005beb2b6bee821371f06f173953d5abbfffe86e96200e700818fe48bd7e74b521cc0638bf3d32a631de85500840	\N	f	\N	[]	\N	\N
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
m0001_core	1798616436
m0002_console	1798616436
m0003_oidc	1798616436
m0004_vault	1798616436
m0005_safekeeping	1798616436
m0006_unlockers	1798616436
m0007_branding	1798616436
m0008_people	1798616436
\.


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sessions (id, account_id, created_at, expires_at, key_id, device_id) FROM stdin;
01a2c5e4-ecca-7072-b7f2-c8ed29e05230	01a2c5e4-ec75-7409-98a9-3e604b27a58d	1798616444106	1798645245000	1	6ffa3247-7867-4ddb-96a6-cce3b89f2ec5
01a2c5e4-f0d0-72b0-bf61-802172d48b23	01a2c5e4-f068-7617-9c27-a5f6187f6f20	1798616445136	1798645246000	1	aa959db0-79b4-4121-bf40-32ff710a7003
01a2c5e5-00aa-76d7-ab5c-1f85a43a3fa0	01a2c5e5-008a-72b7-a499-26974c445299	1798616449194	1798645250000	1	9ea1a322-2488-4e63-b308-d6a5b3bb7043
01a2c5e5-0fc7-71eb-a5e0-6cf58dbb793c	01a2c5e5-0fac-768f-8927-f1b644f4c6d1	1798616453063	1798645254000	1	bf90928f-a9f2-4c85-b011-a49a58939a47
01a2c5e5-1036-7584-ae89-ee6285dc6a55	01a2c5e5-100c-7770-aa6e-df8004ddf042	1798616453174	1798645254000	1	f53eee02-48d9-47bc-8cc3-736aafdc5c2a
01a2c5e5-17f0-7614-9931-a4376ad769ed	01a2c5e5-17cd-75f2-84c2-7f28bd42c47c	1798616455152	1798645256000	1	3a6e96b0-cd51-44bb-95e7-93f36a8e9dc8
01a2c5e5-1832-71bf-b0e4-26df7b50fe14	01a2c5e5-17cd-75f2-84c2-7f28bd42c47c	1798616455218	1798645256000	1	00f23c20-5c11-4757-bc2e-2089b685cb69
01a2c5e5-199c-743f-8583-8fe3fc683f8c	01a2c5e5-187a-74ea-b55b-b13f016dc518	1798616455580	1798645256000	1	d65ff054-32db-48a8-bb1f-9b1d009befca
01a2c5e5-1a1c-719a-8a7e-9b1032c22a8a	01a2c5e5-17cd-75f2-84c2-7f28bd42c47c	1798616455708	1798645256000	1	daf9f34f-3628-46bf-a0c8-82d01151a459
01a2c5e5-1b1c-70c6-a36a-175753dd4cb8	01a2c5e5-1ae3-7248-8560-b281b687322f	1798616455964	1798645256000	1	d3bfc829-80d5-4791-bee8-9acec946bed8
\.


--
-- Data for Name: site_logos; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.site_logos (site_id, png) FROM stdin;
01a2c5e4-e241-7676-a7be-24f3ea299ade	\\x89504e470d0a1a0a0000000d49484452000000a0000000500802000000113fe963000000924944415478daedd1410d000008c43042f0afeb64618217e924ac93d2e7da02c0022cc0022cc0022cc080055880055880055880010bb0000bb0000bb0000b3060011660011660011660c0022cc0022cc0022cc0800558800558800558800518b0000bb0000bb0000b3060011660011660011660c0022cc0022cc0022cc0020c58800558800558800518b0000bb0000bb0ae5ac9b2016bf681c8970000000049454e44ae426082
\.


--
-- Data for Name: sites; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sites (id, tenant_id, name, origins, policy, check_provider, generation, next_rotation_at, created_at, pending_key, deleted_at, colour, logo_hash) FROM stdin;
01a2c5e4-e241-7676-a7be-24f3ea299ade	01a2c5e4-d650-7665-8718-d491e2b3af8c	Shop 75c7d078-5540-4ce3-95c0-8710865d87b5	["https://shop.example"]	{"rotation_interval_days":30,"max_keys":12,"max_active_keys":3,"auto_reinstate":true,"session_lifetime_seconds":28800,"hosted_login":true,"open_signup":true,"password_login":true,"bind_sessions":false,"human_check_probability":1e-12,"email":"off","recovery":"email","account_page":false,"self_delete":false,"guard":{"max_trust":5,"work_after_failures":3,"work_bits":16,"max_work_bits":22,"wait_after_failures":10,"max_wait_minutes":60,"address_failure_limit":60}}	\N	2	1801208456530	1798616441409	\N	\N	#a2400f	2e22804fe141460fe9e552e38361c999
\.


--
-- Data for Name: spent; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.spent (id) FROM stdin;
\\x000001a2c5e9807e73769fa3f0bf9d1e95f919559ff31cf1
\\x000001a2c5e98484b146f869a07227a9fde31f0e4fbeda97
\\x000001a2c5e98d899a278ba77f79b749bbfaab55cec17abb
\\x000001a2c5e9947422b8ec60ba3bfbff26d3d18d923278a7
\\x000001a2c5e997c7b9c5a5d4711d214cd67504bc4aac2402
\\x000001a2c5e99a32a153fb92e92b655775b0ac5dcb1aafcd
\\x000001a2c5e9a12e3bf81c448810f5d06602cb42064c38fd
\\x000001a2c5e9a1e2063ac3f37a193fd8ac30a96ce5dc46cd
\\x000001a2c5e9a3963357662b1401fd01ed32e8878e2a9e14
\\x000001a2c5e9a405fe7e3043c85f8c1c54a9ced0fffce5a3
\\x000001a2c5e9abb8faae587b08ce51c23e8fd1038429b5de
\\x000001a2c5e9abeed9cd7ccf1b3d2745cd2fd0f4920d67da
\\x000001a2c5e9ac232aba5b87faf3c886f3fccc65dd334bf0
\\x000001a2c5e9ad2107746b6e0e7a6d08d39b9fa7231e7eb9
\\x000001a2c5e9add45a79a348e798ae45686a561d562481ce
\\x000001a2c5e9aed4490db47bc4552a79c972bbc4e8ceac59
\.


--
-- Data for Name: statistics; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.statistics (site_id, hour, logins, failures, renewals) FROM stdin;
01a2c5e4-e241-7676-a7be-24f3ea299ade	499615	11	0	0
\.


--
-- Data for Name: tenants; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tenants (id, name, created_at, deleted_at) FROM stdin;
01a2c5e4-d650-7665-8718-d491e2b3af8c	Tenant beb1c776-03da-4de9-b1fb-f3955ed0cce7	1798616438352	\N
\.


--
-- Data for Name: tokens; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tokens (id, tenant_id, name, digest, created_at) FROM stdin;
01a2c5e4-d1f8-77c6-944b-dd073b6be296	\N	first operator token	\\x136d6e57b7301524e38b89c8c279e2237565e64dde6b2737e571dcea652c6d09	1798616436891
01a2c5e4-e21e-74fa-b4e0-78668077243f	01a2c5e4-d650-7665-8718-d491e2b3af8c	tests	\\x62bcfa4d218f251cf4bca8a96257252cd947013bc17b2bd0b09e8319c7c084bb	1798616441374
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
17426225-6ffb-b1f9-a398-da0fb9fdf94e	cb662eff-d256-297f-ed9d-6a61945e9507
1f69fa3a-68f2-7a4f-db5d-393afac55a7e	cb662eff-d256-297f-ed9d-6a61945e9507
7c541abd-786c-860e-b6e0-5e22604f38b6	cb662eff-d256-297f-ed9d-6a61945e9507
\.


--
-- Data for Name: vault_totals; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.vault_totals (id, vaults, newest_bytes, old_bytes) FROM stdin;
1	2	5175	9245
\.


--
-- Data for Name: vault_versions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.vault_versions (id, vault_id, version, saved_on, keyring) FROM stdin;
b27136cd-6491-4efb-98bd-0bdde941f358	027655fd-14ce-ee2f-5412-285038a855e5	1	1798588800000	\\x00000001b1b6f16d8cb56c637cc742824715738373e3399099ea80dbdbebbd001282561eca4a719fdbac0004d0e9f29074cdfe727e879baee52e1c134fc63335d31c5d90dd9f91eb57014ce169e34a57bafd1e95c812273160e921a72a0be89a609bc7bb0872ea4ff3336c944eec5c299162eef9cd5286e4f9838d6c102ebbd852ac909133a4c20793d99044d77c8614770dc8dd19c7a54bf4979ffe8b9f4a8346e180da90f7fa1bc46102d0100321585b1390921e18bd41a5626eba4186972c47d3cb1cfa7979710ef930c369cf6dc691fcf80bdac4637201026e5bd7d119a46d160ec6dac1ffbef07340fd828ec414922afa8160b5a7a8aa0ee980b876fb3213c644e7a7d39f68ce13a1cea5a0f0ca2881bf92fa7db217c57580efb73ee3c9c1c602c043ce78655977e3107643d67f467498d1bf8b49099115fa1a25b722b254420448b4da72c1b3f286c0324a039867cc2acab0df23b5c7c5114bd52fccf01af84e1264938ba7ff94336c3d4623a3b65ba3e45e647e097130c34688a655b7caead01e80ba7026c8a9d018709a2e8d79cba797f414e68bc73b86e9e429d4cf9bbaf6bdbcd2ae416e3321b35ce1252259c40fe0eb32810103123f11ccf533eaf66aa20a0b1e0e32592fe01733ffa61f4dde3230982f428a86b2b86efc1757670eb6ad09c311243f8c4aa6d6fedf3e94f98cd618487559484e58de8d29a932f438f7d56c453d82474728c7d65fcf69c8d5de25d8ed088a5aceeab8311527f7ef3baeb371643891b9cec9c6f073ee8bdf81fbad0b04d251d2b432167f07e5197118dea676c659430b5c69c3801e161ce7288f03e920da2ae0b0ecdd80c17a31987d658efca0cc2f5a9c9c71dfe61c839f6f3613805cd43737f772db8357b1d1e088f94fff732419bdf606edb21cf807cd243ab03cb939963366a3fcd03a850a60f54ee4250f997dc5b98f6911dcb04f91b5560b28c7625c05fb0ac9b47a3899bd779974016e04be35bcb806ab779753be90cf197840363fe356487bed958f36942f8fda1ea7a6dd3f048bdc0e013b573daaa417cc585935f09d2356216060af2fef6cc363c374e8aede48790ecc3725f8263b44990c2513622a3be8f80d0ce4e5243133d2c9e1919515ab4dac10b6b489a3dcd325fde8c2aec7c37c89040991fedffa55cb675bf178303d1fe8e0e67bc362f326ea102ab435dab663e6463c601a813d0a08cf183531e0b22bd4056894b9151031498867c9f70f277dc9fb00d013fe351338f77e74bc572baaade2f4fc907d030031196dfc8bd9fba6b163ed24b55d592164c0f89b11662661df826fd49f40734161312d9be7a45e5213e13e662f58b3d43fcac57f414e829d9d5a120f1f277ecc6d9bd9d3614feb741a2fbeaabc38e10e63ee8589e293d565b8a4e74334e21bbb01d84968b25f416c264a5e981525d1f706af08370534893b2d6d601ebebe9c42646a59b6d2b0118fa44e2761ebb991b8ef0886b4db8fb2b9bd8b351dddc5b280af751beb00e590e513e84275cbab7b69bd41374d22a84c2584ef2f1aba5a446771e18a1ba016c44d011cd1b90888d96a88ad3fc82f22447fe2db5de68f07deb0ee9c2ba776969db80c129a6ec9d064e4a8125850193010476395cea659c627ca1f8cffdfc5522c11991d807edb50c63cbddda2fc805b464492d3ce2f1492f5691696a770911256daf4081fa253a20fbd63af9705ba9ee1e99d18fe94ce7373c7b787bc99743cbc17b03a2b729258228dd7bfcffbe57866adb570c930f3b5c8b94ed1c8922012a9398fa11832b5f3ef1814afbefdaf587d6a94577fa12e877cfb06191a44fd69b9788d05f7467079ac084cd9cb9d9b737a3227f09d55c618a2ce5f60322e907346e56f3b540f5c17fa1c031db539af1768c40889b99b2e31b0c94719297a69d5f0ac23bfc452978e6d493555d962b57c6fba337001c98a1c6d79553f4793b4902ad078fd5ab6e03a07c183e0b1d1eb3519f09714279acf6e8fcf97d5c211fe71a6b69795a49fdbf1d350ffa41356a82adcfe7d5a65a07d36827bf80ebc2500c5cb6fc16320e49f973dafed8db4b052c4e11c2ec94d902fa77b26d75df6e2e4a6a2f48c26d26eb5151a0ea050be9989b90f89f924b834c970bd595b6c2a3402528501eb950ffed9e0dd87232bff09ebd006af5810ced48a8ee8d58de9da92ac8791badee8766bb38cb74c35c90ba5b96a7145f90acea1e515e8ba22ba402d6186644db4fac347f556c9efd08947b6ffad5e6f2182b87dca8d
ea6b92d1-7de5-44bb-b4b2-9b03c3805cfa	cb662eff-d256-297f-ed9d-6a61945e9507	3	1798588800000	\\x0000000103d91acce0909c15c08b4c31707ee1374e431cc51e28523ac654f3c75ae18b76eb8b854b22f47a169f2006257e29bb889e41be901404603ea59ad72ce8567b9e11aeca564de0cff61dde00e61a2fc83fc1848553cc4897ab6f45daa78cb3e617ee4ce30ff18613d271a0e2be9fc991fc6e57d62113e2ad657b517ad82448a5f86b9cfcad49252d775f1b9eed0324af4adf5b3835e74724d6e8d974a8769cf19bad88cdb7d989c03df536965282cde89e08af7f0cac99bce93b9c42d4dfc857d5e94cd2161c8c3975e609486d2467ffabc6d6a7cc009e2080200a4ab2742886bf3fe5d203a64a3f2603bb1ecd85ba204115b456234f814f144a4e137a7be50579e97749124a1944022311bac687bf81163dcd0359adc7e811e93e9024ed7d5580480f9135ca0ac360894fb19a0623f1b96b8e9ccb3979e31c5fd153a34f8c3b9c0f67c07c8fd7f6bf9058343520de44da29e9621fda723ae0ba0adaad7874c0f90fecc140d22c97fcd2cbec306448b8d404294f6843003df8debcae832fef1cbb9f904868bb425725fed98a5b8d17bb6d15c41abf3ed8c1937a4bea8c7e765503512cc8e3a9d24ea7215b0f3787d913ba135a8f3afc83a6c36a92c750ca820f18b5d8e8a5d0443913c2d0abf8cf77b3ccf44b258d0895f649f10db64ba2a71ae52b8b5918da3ff45bc9df96cbe95e7329e68da8f74743eceb2dd31817120d754c368e19517dd96882680ebeaa3330454caf991aabc19dcf9175f116e799922020559187c4aac621cd2cba3e57f2616b037b42adcc03ae080048e7cc5371315fac5122b8e4bb51089d0c3766c563a6399bf328b67a35314f69eee9d8ddb1055664a87217a37af52c40e273d53395d49325fcc5e8a9055c107e60562cae2e79b9cce79b4a46a20e5a106f828ee96e9ca12c0562a24cc460b5dccd041214c5b2c4cf490c0163352e0cd1ecaa376159a679cdde92f7f4e31c3eca6c614922083710a87a64479d6db6eab2dc22844d77d1e9963c20e7658d0e6e89a72f9c62009fa79d258144725410d0467d56bd226ff5c52a68dd9c44225ededc69802972b830f4a66db52d7ae80638768233a62b4bdec0e34021b925817535eff309357219f114b2d6004214e552a48930926ee40fe831dcc18587a47cc0fe852c7e9df848ff5db3cd574b9d683374daca57b7f1dd592f410fa590fc992ec0227edd054575639d79494f23746823717b2d21074db3730275b35cecd8a6f027db68bffc9cc211126472f333fe7358ee782567db17bcbf4c5167f4d6ea861226173cc1692a26e8a215b0f2c7644cd5ab0dac4be262f42bc612feea33c1035db7f846ad85f7c500cdaa0cbfdb867a4fefda1661982826c39ca560872e62964cb04c6f3195ee1781d739a146c639cb40115587200f360f7f0ce715dbc2e59e769ce14369456ea6fe00eebfdc453a721d86a1c91a32b1bfbbe2ad8c7a4062e2030a2633858d8d99d1e8e29ea65a74db84c596b4f63aa41d8ae6be38fe7faab47611872043d13759a38501d56b50929526b885fb1d7ad66919a44426562911ca0866ac09f5beb633f222dfa35ce2213f3783c34807c20632d65a685781bef4c85d31d3eb7062c88def2b92d68266f7b92423892bb1fa2071ea5edfca90d083f0a9ed7d9f26dfd66b8007ea00a6d83f11041b769179e2d1e95a4f168f56df727f7d285f7be79264c38adfae70622429a8f038dd9272248668deaccb44fc3a5b321d251d6c24574d279310bda3791007549de88be1bcac1bb9ae205da408b89153240f652bd1499ea47c70bb7b2048aecdfa1be4156851120bd5a3c6275596041131aa226d5cf207a38cfe9e0ef7884f0b1df2f3a694874cb70c883b6480480cd1e020e3c9d1e447d0fd120749b815db542b09da8786a0c96b92b865dd8072dfef9bb8a26d1441025c9917f543cc829c7bfc27aa2113bc5ab00430c654f88393d6b8dd9c43b081d10ac1fce0e306dbdf5bbb98b1a0f4103abf3c0c127424718ef2b5a30aaa968f79efd512300eee563b658e08f55a47b3e2cd6a51953ca55ab347462769ab5b61a4fd1cd13541ca462344cf83cb0ec7947f4cff2b443229926846fc59d9f8b9eea087fc6f19365983ee73919a5a333aa950b3ae3fad2f62c217a011dcb5d75ba06734ecc3ea0f2ce3375227dd239dc91dc1f9edf529710984785857f078c3e6adb95ecdead5a18d35a279888932b9ba85fb82f46492ca5993a9a1ca99669a9684a195df55c3eae9f823c970efa4e8d8f5acc4f6696dbe2639f5727174c61e0bd698ffee11bdd3a233429c6e7b87947788ddb0b313e0c3c4fafa986da1b74653e3fd53a439786943f483967dab1e8452128f0433cdca31b249fdf7f2afaece2921053a7ef9c0df4cb18c89ed27056008328135004b679f976222fafca44d944c0d7e12c17c7cfeccbf61dfc12dde8d95911a766b8e2a9360fe6621de38e690e25dff23191fe37d55f0547915069c7d6715470e4697f38b5879e7df2c1f17f3dccc4182ea7e44988004d762b75019bbc9448fe7da8a19d00863c9b847da55ceee3e0c4a0039834b3957c0c44d2a99b7333302b8a1a23f29af8da8e40d48d61658aad17192e956cd40917fd90d19d36c1de48e801a96f8fa173413583b275be091b4d34ff9e583f88266ab9bdbd13263c7eced4433ddc3efc032620d448d18c08309478c19a7b7cd021701119ade8f9d53732db4a83458025c2a8deba54aa5af5f3e4df03884e8c68411827ad7351007f5a3abd7ad1d693c898b384cb2778d07653d232af1da19662db7a081d21076a59db52d8852a4c86d16aea42880092f977cb6b4eeb56927729d6d96c3346c482cb4d5223f832ac42484f5cb6765231cf5bca5c4167f92e2288a133df1e56ae3485c058b9eca5378089b83b699ed3a7caa8471a69c783b1006d86214b2da23ac300f8921e92cbb27fc597c9fe6e54d26f9f51c7a060a34508a442c0be85f2903c599a8f59faf3e22c174c4dca1ef94cd103fc9fbc36a8b79e7119b002dcb663aec5ffcf7f1babb746b43080030db6e7bc01f305daad0c4143153ca799c4fba473eb1a1fc445bb29e10a99856b15de413cb7e885f89344db31439b441ea988d06173f6939555a800e34148eaaabb09d994cc872a85ea0cddbfd6373b2599acda955d14df91653f6a100675e907ec4cc5da02352139f51c3abafc7b866639287db3e58bfcb0fab91ce7413bf5d5b9575d65f7395
a11cc5eb-12d8-4f6a-852b-36aaf46ed333	cb662eff-d256-297f-ed9d-6a61945e9507	4	1798588800000	\\x000000018d649e217a1a792468b04a675c0ea06f1e458ac0a72dccbe5a31810a112c0d0a98b20d9c7befd420729b8bc314491ff8b260199fad38c618aea5b6c573e6d2b6a9c03a8620381a77296824e7a386f0caee837345b84ed748491b939a4ba87f242b3da26c72aaf43b51d47731934b055a960534e186e86d5a9ddcabe5750ff49d26daa7fabd3017beae49d83b4c52fb1527ee456e4803809330a0748e42b0f7fbe877a553b212eba54cb68d88946143be7a436586cc9ff841d2597e703dafb23ecfc1e278de64d5071bdbf9fa5bc9a9de3cba4e357a1aa4b4618a95a8fc46c4a1b5775f19046dda842d55d0ef6ae20eca84982f632579bfc434632a30ade8b95d45da96ef823ba0416b03059562ece2c62e982c9da551e73e77d86a0aa83dde97da99bd38c6b41e59809f16789ff792f62b7a89efeb569c1f82a7da9aa14f2e51f30261a26487868bc7397a76a8d770a71924c36a043a3443b7872478048aed95afebd7cc59b7c467f0ed778ffaaf0fff336902260286fa063fd09cba8967c42336c2a08cb51a1eab819f585c3172063e4049187d282b409d28c6b2a8aa27e78b0d41d7400becd3f7e689341a2dcaccdf9289cfd0a7e41149b9bc9c7126afa5db163a8ce22fde8588332a9e191e06c99af3c8cdcd8147d7d52594c77f51909335a57ab6da4533018a159b0d4a93f87cb1f83708e4030d153a8020862a1a376273045e9c27545dd7656d226e8a1d4b257ac23896fbf98a05c9f78a2e8dd9fc032f8590c7ec04f621d034552c35a3b3e515ae589304f486df38b5d736c19e654a7a35c0d69c5bcf5a1ab4041ad04b707511023e2a3f29c5eb1633e7d03095db1e3c3abae39eca532ae4ae885dedbc2dff2d211fa17a650a351be2688ce60937fbe2f8bdb44bad38a297b2f359fad8d4e35c00de41a004582c326fc3631ac2c9d48613ab95c23a87070820f5bfc27b31108d2b3133482bcab52d2a57f0649c7320ad0d103dbb41aa2e8c8e05d1b62f96aa93ee46cc23e97c5ac926e0e4b30d51051de77d28934e74e59af6543eb956fa83ba3c8c1adf1e9e835a839902dba7beb79ffc0270fa5a5ac1032fbfb90de28e89edc36df24c14c174424c099cafbc4a3cb63b375c5cf90c9ca3e39dd5d537750edf94eee058601d8256b5dfab360248227c37c68c189f24432a6c8971874763943a86f304435dcef58b6ddf725424a74d8961ae2e071991308ffbc0a36f7dbe09763d8dd2d04e1d9c50354fef773926944f6c46f8ffed8354a79768adf545a7a6acaf8199644919947cbf0d885e9e257f5f7ed79cad9ff28d3dd136b8b25d2565d1c03555bccec1cefcb85aaa6cf45e72be42de7cf74d1634923a6db929b46c9efe2a531d05feb072b38776a341d2d135cbc4af647a356bfff8651ca9ef44fd91b29e1c278908cf03520daf786760acb3e66704e463973c2d103cdb0385cd9e6a61422efbfe4a4d4805c5b2edab76d9cab745fb724744fc2423627d65c76f7cedd82d2f58ee9f039d6b8413bd03aff79275fccffd82e74a162bf36d70f64d8c87269ef8425b923551e7d0dbdbc4b7f31f44114f7920d9cf5fd2fc9da73bb84392b74674c30dde6219a5220e1c8b3f5b0203f37d8ebbe24b9dda84bf3b2a63ed8a607b16c7a3466590d9edcf2b63284a94aed463aebdf99056ab59b52ad4d852088e70a0a819b551b0e2978aa202432ff4c8ec5c70c4debef5c18cb617ff34f99d6ab180659490e7c5539c4cd99701f503efd26dc3243be8aaae065cfb74ea05789f9718011cc536c8d93bcbebda99d3acb0e3405777cde05a7e87e92edab199c6885694f3f590502492f19204ce51a9447b3e95254f449720519e307280dccc9257a05d9b17926fe77982fec6703c6ba9a05f463a0c107bc898b9bbc64d1f0b14827d704e191fd95b5bfaf1622856054c3354e4abf44ef02d45ccf39ac3fae71e01dd1cfac7ddb4dcf1f1b5b6d73621f510df51b35642d9701bbc576d5e427e0c77c666b8f2ecec53360931747ed147bbc87f589e04fbde7cf57895c3cfe7babca45aeb2c8b2b470772bdf4c711e03f0646308e5e72612af616704a5f774b10617c949644e7cdaf30df291524364795fb37747b0648185406aebbff13a641c00734b541ba9b242a1c0c74c1ef34dda38aa474b0dc71c08fbfb921b8fa3ed0f342d53c7b7d4daf726eef4314611633266e4f9e9ae3986c0ef9104b004f16f1d293f9e503bb86c71551cfb81262653257bd85adeea2ddfd6fab3ec71f2079e4aeca46d8ebd16a8a08f3ee570d0bf8e9e25c99b93d2048d8f508064c230711f8b67419b2e07977329468b42b97cadd62733ff023ecfe13c0532fed09f1764963367c4cef076ab3a3809bdef0c78151f8f4580c5ac6bbd60872fef12a3c501da1f5e61621009a620b737d71a89c98dcef4a8c7b8c63ed889387cd75cdc3a2ed1010908556d8867d0164dcf7201af7d74cf152d74aee219889ebb1fa84f9299cd9eab06deb5ced853d57b98739404204db67cad1744ac53315187dafdb3ac3cf639a8b917d19513ad4abe0369c5574954722b7ce6283591cc10996bc884f5ac26019e4543424408d2e0532ee53038b1642d79a2e60d4bd4db65a2cb55b30529398ea8b49b16d42c3931bb7ea58a8bfef0013f9e382edc2f86512b5f023e5a1c7d1fe68242e363d11fd03bd36e4fb3b1fe22282933e9237eea976598bc2f20d1635dcae3abf7b02b284866bbd0a5db3236f562c35682aebf7e5f68bafc059380c3769b19891a9bb9d99bc9ac3bb04e7299b8e6fe8deec36b6a5c5f6074d6060ef9869a0aefb80e6dc9579708e67c3c0ce2c37105e674f26bfc878830d08276c3582d5a9240901ec63d979a6e09d74afb0dcab1bdd6c4d6f00157e4c830f447584b380f9d4734736d448e4f82ae5ec4237fd7de47c81e682d82202d213de6d0aa15a5e1009c785f23d91f3db59ad8412d98083b4493ea2b6e87218ffbef710eb0137c9c200361840c76ee44093b5b26246e808f7a3637d9a9b74919dc95c3f36464bf947db0d18cc99107b4853294ae2006485c64e8a26f5a6cf94581b68c0e8b58f5c5f54ab2a04f0982498fd7a820cc87055bc3ff4c876cb3798134941d60e3fe19a72706ce76ec84aa38c67ca5e5acd61e87b57012d9b43400b5d7a6fb836fb34e39fa8f688b9e7fe87b50e70e5ababf63fca929b2aa19659c002cdffc93e781d8d434cc6bfc70fcebdb3e0b4509a665cc455ac92709f5e28f007a2619af7d7f731453c767f332e25e72390243af3c0d167599a11e7f44ff28d0109432cfef5734a59778c61aaae80115cc5e17007de3426184d1ddda222af2ac30aa9f4df1b7275e15135f09921043ab502b6ef8fa4c6f5167d37cacdd6da76014176237a064a0cd64b645c8b9e8c649ad525e71bbdb8da45ea8f9ebf5e39eae77dd6aa9cd6bc03f571ec40d8833c0a15b76471fe6e71ea8098cf5554da9b1f52a707b1fe6e0cce0b4850bf6066653f2dbbe8c3f411f1af61c799e009af4e70e1d809750bdef21703d1c04c38f78756104e88758768805190d186673840663da7c22c7af60e198c9258abfae1b1a3ee78ecf81795d4c775f76ce762e364de2171460951c56f5dd325f809fde81f1713dd5f30cd745d078ec60cc2c3a828550a60fcb047c9ff9adb9afb3ef7a42266b8709b5cbe7b760daf2d080cb1cbd1848566a979a03415a81ec7a066729fb32d240b019db120e91726c16cbccff7221a1aff9d317b607bb5ac422236fbe8ce4161ec502b620fe4b8436522aca32f6c11b349ebdfe5d861369f57eba194b5c78f560162249948f65e202821fb0a822ca54f7bb09a55f5feb27b43485288753833f71f5a70371226a0e9f231622280c1583437e77243631d6eb6b140bca77fb4b43c8192575f049ac5f83bfa484f1ff110313f7d342ea2faaf1bd7b6ae60de3d0af3d532f405b48ffeb9bacecd6084e5a6e32ab2650a71875dd4e37acaea8d8b4734ef73c3e7e3a1a03cb3ce83e553e05316d300e743872f7bf4f5485c4f7a51a02d8b2bdb3e5305c55cf5d6e20c63af134ef1a5c29a4083cff0ef043084f04e2fe6c02e042a3198d6fa66d529c4c7ffe11611d100b19da0bea236ae7aa73ba2489554d6f4659d269d1493102cdf4f3d6c27269c2945c4b0e17084213f0ef2fc110a53dae7bd0580a514b3d0f1a68957c0d3e0e24b15335eb7c109c5d8d1b895968102783a1a8a372dcc299d9a6189f09d8c4fbecde443e559ff2c55f2d3a2d2df69a23cbcafe20380e101bfef1756e47a711cc87557617086d8b806d90c9164ca68c1044b2d949334794c09f181bb19898b5a0aee98a2ab44b6c84b7a480071eddf6fe6a742b4e06f1a84683f49cf5ac0bd4c83657e02edfd306225f852eb452b8a007ca4030de8d2aba0b0198aad483b46390845584e5d4865e3e8eb044a1a28e5e9dfafebd3a81e42b5e52ebbde464f0ab2e37bc13137d88b7a7518064894432cab0ac65946b61e4760b7ace9bbbe1c691866017aec5b739e4b438203ee5222a9f81e8d206e6a9a416fb4b3466dc6c25bf8183c0f89ffc8716ed8c67584c28d45ca827282c16312be55d349cd0780da093b622f58cc7454e44178d3df9b2dcced698bf5a52f2cd618c743ded95daca108ad7b6a94db2ec205e08fa8ec384ca807d539b347dce6e0f1c5ed39a63e6dd005e60f7091680eed15607cde96a5f0b92e81561ed610d543e765d1b054906e210a7d8deba0a239f69288a6a8627313
e924203a-40a9-419f-81a4-eff6a534bb77	cb662eff-d256-297f-ed9d-6a61945e9507	5	1798588800000	\\x0000000148e1c69c37fa95fd49f87d4e8fb3503f30320fc14ef85d251e74562aa22e7bda4cea470c12006265b74f8f2394f7e8a151581271413b409a65ee9d3c86ca5a9a43e90bf39fff0a886a2b0773e1ef462bb2f66ca96c1f6fe72dbbc02209fa16d580a20c4b8d2fb66e6fb2a40f162088f716445363d8d96e00e4827c5e7c963cd919809951a3d1061ac305be79e5e112222dc442ce9ab09503a0d644ee897a3d1b6b01ee02cd4357af0fee52760287db1eda95e7e91374bdff34fba5e781fbbc12da3ac568cad950de64f3a43ae7fab199e0b0536993297af86ce821b12363619e705749ef1780f582e2e8d097cfb23951746cf471b6863d83bc24e8883e58a8be2d1ac1401ab01bf45f5be72ba29c31e75a1262903d4560a54f3ed2b06540cfbc26a169b52ea24904d5a1ce4d2097ed00ce54dc7fe71c0c81b290ccd2463f599c7f5b01b7832d49c7ea5f4509424c708a326d4f9c504056f6c4435d2ca18b4db4cb35bf1f602575ff4e04828811afcc17f078a21b122f51812d5311e443d1739aaa62b952357367a536a3aac7fb536d7581c32827257211dfb294c93e29ee2e595fe0f86f074ba09820604ade2326ff9ab93f01415941921733b8eb002bd2ac1972f1f90e69a34b806f416c7498f9dd89cadbbf1789ff3466f0225f82e4b45aa336f9ce00c6ec98ded149b03f5999011ef23eac68e3233ba9bf89ff15b4209e3c62c44d311a41d8d2090345cb960a751418ce5bd956fae757c264fc74daf97ec2dbd0362e46c3ef30cd5dde575556d81b046b0e58e103be50b58614db21c4833253582d45284f250b8e703ef90b28ccecd4175b5807c53315276a49cf03c6f7a0814f5380bad3f2625f6d20fdaab6307eee59d9a893dbe97c34f74e2cc2c1f89488f627972369117bef1cef1cc7bfabacd3a9b78fcb389630392caf30560c0e11e62b6b540ad6d31a4ef26820b8a08308ed73b3797be842e5eafc006cefb045a2fa5ee7a6c78098378f50c8665a00f4c8b51f213cd1e70d43ed8e3d9efe7a6b7543fa1dec7ed8458f7deb6ed06116b522d275400563e4695d62b0fee9c6c451368005f21830166fde962f114a071637e8f07161bb103972bea9b29627e45bfc22ededeeca8c6a96877a94e4537add369cc7da3becbc257d26a9e3cad914a7ca6e91fa2f141d604817edeb20301f60a09f68ec1e9dcdf6bfd2d86097e8db0ee4fd97be4db7e718317b52543df5468b8f669a7b76fa1c1f3ec3e854e15182e8f7e9ae553ea0b7b07540e33d387add2fec5a73ed6c3da4d83bb93a62b3e7c1ec38cff58bfb5999169c77a77758e24524f56c961c5d74e96913e109b88d844dbdc61e9f46ab95943d8cebf4c9ee825254c05792cc666b5512611eaa9c9262f81075d09aae59ab7a9ba96ae792076d3f0b3b90085fe8f48a3e7ccb6fb975afde5ac0a80c4a930aa74811bdc26c3f3af6dd359b6534cd4d69099c4760d3b474abcbbf4b39d70dc9737169b48d3b64b91b060c91def0f05b15ae289f4d7400dfa7ff6fead3b1ed49423c40b57ad6dc3aae65773bc3911894db2a9b6d33011ec3114fbbf1ccde64f95be1a2efdca57ed17f7bf837c92baad31716d5cdcebf413cfe08fc3f07cbc94ea6b5fc5e9cf6841776abb1ba56ba47a84e482f4bd6f1c1a64e734846b9b10e5bdcc7868abd68e1217b3c3c89d19b84a26135cf798d8406e725cbf10bc373d8d2fcdd358a70e5e4f45ca8d05bab454055d1a9772dfca88290408675af9f274c9f52e18e25132fd0b6f48c67fc109bc5ab5e8528335b106d0cff885b84a82b8c79f1ccfce70c3630b15028a77ad9dead689f3758e853e36eafa4496b8c071ae36a6057818fd7a02da3b8a09dd3d8fa5b40e96de6cc7131abd89d035074455a4f19927745c3a60f49a59973a7a5361a5b775be42ee4054d039e9a22cb1768e186fc42351ebda7ae3c6c739c146a7d37a8c5e769cfe0087a14e2a36297aeadc398a96b4c09163ee1eb6dcd57004288e4be437286b2c182259059770e18268ba4b74548350e3c0ddf6e6a4e6f4608f13ba1175974f9a04470f8ba44f8ba02ef7cce510d44843ad5551de86f927d3ea3f5d84a1bb8b5dc050c9a05137477ce38a159141a20e0a9021d58fb97ffc1ec5ae780cc33f180dc3f26f8e73ed60c88f2907cc7ce9b0bab681aa5eb37b50dd0e739e1e639b5d8e094426405d61d03c920bf8a5fa82e58bb51502b20f1a0c89a62a846482a0a8e3bf6864366c89d03385a1e9376d1b1ff2635b06ba822fc5f7445f96faa5708216170c5a945cf876d0ab4804fec374c3cf2d79eafd9d71b07b3b9d77934dc059f44c84112d0931f4015174b9b1069a805898841d275a6f7242827331fd1bb578e82564feb9b24d73141fab690b041e18c29ada77ade5703da0e901a83e34e8c1361bcb50c7dca6ec200db0204ec2ef5fb006175a3a3fa253004f1b33764036bae07236931a8f584576d9d69d6e2277a7cc103d020bb38bdd1a46f009037b958a2ed427fff6db91350ce6339c7bea5ce608f8c3cf7e0fe1d8de3867fbede7da72b09098387c7a7efadb373840d3d92702eb60b0d0f96bb59091816076a5be504a0d40ee6268da097292419c219455419d0f41a8be9ac2e46705699529da89f9b71ae75c24d1827809cf360c98d81e113b936838b619447e49063b41a4e07729966f3ab00d1316090ba0c3a06baf209b516c90e1a26918b0797ef8df9f126a036b9439fc6c3c9a4551b73895a748e58bc586920c5209f157e334a14b20d4dffd20c0931497bc0ef99a23f1a6013e5be98904743fa2054967249b0a317b8f5ca0eaf8fa5cbb3fad2a9991a908e60cb9708743e87a3d03cba65a5380f437ae58687d57b8776e59b3024b8b1f8c10fcbd80be0ba38dc9a05d5b6d61e7274248a156d2774fbb660d192b277097ea00973387685c5f22a7028dc581fe35f1a601416e22cf36fa663fa4fa07045820dfec3a0f0c41cbbc79e30154b8c75ad15001d2e97cd93a0e977fef4e40993ea8b81ec798c7003ec768d76ed39f7c1cd3acfadeb1bb450827fc0d6a0d74e1a7eb948888fba88873ddd9213117b75df8da8b7374e8e0cd90c12a236f2390f5cbe560c3e1c3daae1dc7dac3a84534d30685866b8bb18ee5f20712bd2d240cb859dfe00418bcf628dd90a096e337e88b3c6dc6a4544999eb67b44ff54da213e6c3bdee6a2128b3d2db8120d8a70595b86b3cb14014165396bab7ab376f3d29539387c457083396d7b0f3afbcf87a2c77e3e17a9aa8782ab00939ddd0555466330a77e3767512129eff4efd7dfeb8dd45e81f6cd3118e33a7b0167525d5ea5bb080249ecf6af63611ab48d3904399b2c8d196f37bbf01a91ff63fad138f007a6bcd30f49f7d1da1c583669eb0274dbabe02fcbc3eb4fca43eb0b02e270aa4282e5be12336991551900ac4cff1a260ca0ef67fd4c2259a2c5ffbcded84f0bdbff631a336d78192ff2a9f97c3d21d820db824698ba0d2413e1e4bc2a6324bb98dbfa239df9e14fa859bb4eeb2df712dcda0fe8d8309f01ad7f7799a275a1677f5048377e6df0cdf1155d540ea42c4fdee322c2c4acbdeb3cfc5cc1c63d80d01368d97ea302e80184737af7464506dc4ef9b809e64e59781d760dde961848d64fb09f0e7247f9d4cd3edc30a3137a1a0121d23e791850065786dde7c4dfbb852482f9c77889adb702096f76f39049d9ec1588cf195094062cb868f24d7810007aec4b86cec27547ccabed652f9170568112ec745c02c98cfc8a729192bfded8bd7f75347b5277a6bb25dc4dd52de718fe1d8256a115f01fbdfd1b1cc03c61cd752aa7c67f321e692297090bd89a37a35d2045954e645f213e15a997212f7b7614b5ab8c6e753776e91eccdedad50ace1c4ee3bc5ee47122ce79b6497f7f65bf9f4e5dc33daad555a84ad524e204cb9cded8391d0b335dc9cee677cd33969a8bb9f694c318db43cfd9d939e11af6afb100d77c9605d439eb3c930c03207fafa535cbe5b96b1773e17177150be8cac999fe7713a400396e0405b60303f1de0b502595959aaa00b23c7e29a1515a26b187f9fded5f72d83a6a66395000737909dae449cc5da1ca28212f500c59cc201e7e0d6569ffbeff8f24d0e54d90ca2038ab93b3cccbdffdef60a6c3c6d047f490fd9d3e237072ab9a1fc939396b16f7576683bfc0626e5792668aef30dc6b4b3b3177b43b74bd45f638294c5e1450c0579cea6aba00d4a0df8ab15b8d1ef396c02684d1860caea2c1ff7b02064f9694298baebb1dd0a3b44997ce30495140a70254919be53277e61b7cb3ce190974e1b62135fdd3d4f1eb8f81c30f4202446f8c9523d28404fede9bc4533bcc6759a4ec7938a4c0a10b8580e7ddae23f04fb661362e68fa37097888a16857103e4f1b946412c58b9a94d43e5ff0e4bb3d7cd310dbfe3964ea86f4c4d72c512d2e80f09f899f851f34a69b78a0d6e56bbb2ab73441234d697a17be70ba0ac1aeb819bdf16cff9194f9e7f51645ad12ddb8ffcc25345f06499f9e58a004b905a2fc895304fec34fae887defa97729027da017e499e189421045f1ff16ae9a4aba1b9120519cd1b6b713310986f3b6743ce8b97bf5474cba2b46b661fc3faf2ccf58bb4e664f99cc1fa94e267deaadffb9fb9035deeb8b51947ad53a7b1e0a21e2e3ca1002a6ea1e24e483e3d2a91af82c3a560d05827ac788aa8ba769bec6decb758e70a9ee7418f36c93671bc98ed99a5f4b5c26d349dbd9acd93e089f17f526e3fe91cc09d357ca08e7123d4bc74035f975ce5af25aee10f73baae625e48692841072bb8cf813a947dd75fdb0533f350c203339d69565917630335515b7cfec40644ba7010ced08e9328ea5fa4712b150fde3afb0b6937a0d62eebdba33a36722bbcf17ab8b2fb1a95a9e2de1064e3bac5528a1ac214d2aeae8f1262b3a615ab6f6f6d1d245d7e23c6775f866718598e882486cb4a92139002662d993dc25528aa5a511a61d40c6156b
cf0e0a8a-f6a6-4110-bb5f-5bad4c4ed6e2	cb662eff-d256-297f-ed9d-6a61945e9507	6	1798588800000	\\x00000001b4e2e674c550887acada459b9eee8e572161237060778b0d9125b02e3d65a162de4a811ac0b5d365a1cd8e728c54e35df4e3ad61dc1d26d2b2d5bfd78bc7ad55239f962669bce2092fc7552544fb2bde709fd5b4562f008792cdecf953ebfc224ee416a28b487af37d05526c1ef8e696a391936ce2ce59b00a8d0dc174d83a891e5411057fee79259b2d07a6677f5472e0aa39c897bdd24cd0135fc30ee5105d372c9123e638ac76ebb3e3e7d302fedcee7cb220291e52f4ea57af7656021f1347b6510cd275bbd595c64a0631af03d44521016c8190642d4e87c065b232ec63a3714bf3438980209e5668ed384d4708a450688bf17d992cc60f5ace91ae4123a86a09dc0968bc529dacd29e2be2e851f627c7f4b4a7d828702f50158c341192040a564ee8da5f831c7e47d8ebb34c176f83671212b80906f70ec45e68a268db6d13dc152aa5320096dbf4fdf9541b92a2ed202c7df78972b048bebebf8b0ae876b3685183bfb817d71df17d85a4cbe2e18379dac9ba67d027e8470957d61bb71b3c59b935eb02cf781399cc4961ce3628fc945cf626bac5c78d600587f978cc357a3cc518fe0552aa0653663b71bd3154d0fe509fa8e1aba1de326f1a155673ca9192c5a5ad9348d82bedd27b7f7bded33cd8bc66118ca2e53321f4fb12ad8d70ebd7f89ef3d6d2ef18c96ba494ab718a2599a19121e692147a432c559c8ac24aaea421211f4324d4728a1c03c1f41e60668d1be81bbff068db42d26d35ae3a0df02e467a4c77af9b929d44b3d6c3159d6abf2a34662f28562bf0f3e94a16f59d13355c8fc3318b39fb3dea5637c82bbdea22e185bc6845f45cec97c541d5393cadd94cfce82a1fd74041117ab7200b9f97ef21a0c79c83318345133b7cb3c1d19f074d6c930867ffb05225653df288ab828bfeb351905d9065743751b0c382db31f61766a0c94c0cff4b027c2a3013b99c4c4013b8b3339bddc2279f88fe7ded52dfa9b5ec8eefd14c001b667ca614ab8cb4fd8e5a0e3120836beaf7695bc09aba14568dca5ba8fc1d46554b72f0bc26d9e6442e45c7c9569adab742b1389a91d61ca6041f7d496ccd55699670ff305a66c5b4061b02f8b5bc30c84d42115d1a64719cf446e6113bed49fa09dd07579f7f2ceadfcc35b240cf6f8406212b50380b6a9f0f9b6afc80ff089d48bc150c5bdb28e32661305120cd0185b87a3816c032ad4a7566e2a9a7078116dc61d275d48c007b612d279152f19ee9da62371197aa4d270957db14f5fd0acabfca1e17a3dfca9a27d06e14ff0807c106bad54efd6eb753528f798ccc04008b418c69ede90103a0f931b5d5c78cd0bd9db5d1dec2425a9f5fa535950eb9e23217af6401fd75c9c892f7b4117f0888d4aca936ccc0587a7857bd5c4a0b3dedb54f535e2c128b4714a605619fdb13d7e37d0f7c1cdd151cebf1cb27ed51af559678353137240c9b37b00e4ba3f859122fb14ab8b67a3ab6ce19eeba7a0c5fb0814b620d9d5d3505fdebe82301144866283b7c4cc11f1ba102f4d780f431a94efcde7b28d3f17c69d81e702a7689d45540ef25fa429d6bea5ac4e7d8320b9365eb7f3e2f65499a0ff9d56be94b13283b5a02d016ff8c91e1966134b4f740c7c2927e1b08b3740b993c461a64bf132c5c325eea5b2123cbd00c6c9c7a6f175b1bb8ad05c5142ab5072c66b9b6e578c3e529b2728a89798202e69099bde0fd24025de55f4368c2b62ab9d0a49087886c02d9ff4ee3ca3eeed3f6b65ff81ba3a908b17b615c918a3f6a969d50280d6f8f85d72bd99d1547dde0b4fae173c13f6b4a2ec1ada6916d9043fe35aa11346abf8200a661af468e6581bdb442fdc68a9e2497f5c754943b8a379f18cd14a75185ae5c119df6729d7e60de3840a871cdb01146e6f0ecca4413f6e2d3f6d71a211e4ff0180f8d343d63e16e8618239060ae6e0413b215412fdfe9e32ab26d4d84fd4f0f434e1bb4de51b62c92ab9329ea0237f1e09aca23be9af901fe29081637b76073d5eb2e521ee5e7eb814fdbe404c0cc09425a5122c670bd40c47db2ef142ee284057687f915709b86da7408113a43c6611a14dfcd2d4b74d28d12987f8f1b2576d68bb6868df7184531e763151bb805c4b4ff79ba9f251748bd6a38014945bd1c82f1b84fab8ed2d1bf4e27e84ff029370891fcbbe341f5e175e75da5f5b7d0d0deddbf1e2ced92e76388892ce88288c54799b8b5045a91a2433b082033d3efae07ce5462bb93a939f40a60b72f2e79de5973cbeb26f95d1f893da6e2f8d1531f29068d0eee6d953e16e34f8f8ae4e1abd89cc0b7bbee0648fecd798a76e77ef6f8589d4d1cf3b51827756c856ef0e1b40be6b1fa88a557f1b3b8385f7a6d44813b62b1302f4eeb4af8448e5388ba82280578fee5da5a7bbd607f03c4fedf9da2170efe1d8b62133be33b0538a3f82ed415f6d6764c451000a3e2500225228d1f5c37028e733c82af80700d3c4104530e90aeaf665793f6c555a8b85c7a94e20a40f0caaa492969369ee79e77ce41ae44718137534c344f4a263351409d6c5fccbe08b595275b12b7b9830f9c24116ba394c695e937fd7fd050a5bd1d56ce2c92f813a7335d8d22a3dbd35d2e50900b41b343a2f03e936f5a6649ff95b3dd35ae06f2dd2410073b2094b4439805f103e3dadea2b01cc26e9bc1a146d901567e4b498b231f2719bf03a9da03af126658205fd274fdabea0f077eaa8fb514f5920fbe6a32d2d20808035bb5c562037ab37377cbcfdddfa2ca3b3d0b4a2f67633dacd723669ea8623b2f1be32d1222a8320aaca8eae83ae2fcecc8cfc9f16898d184ecb3d2b2f3fd80064cfa8e08c196ee77ca80c303386c3e810e90d28eaa31d3bbf3d4fe261e3bca45eb159843ae4936a62eac7534fa2d0deb99de6dc7978cee229d258e6f1e1387711484866a55a967ff37972393f0d0f640276e73322779a5113b34e081b6716fb57b2e838990410d4314aaeea3b71cb485f3e2b060bfa8f7ccf8bec431c496d99f9a52c1d507449a802936abaf7dec3839762d2ce486193cf4571ea6475768a18b5817cc98b20778e631a8694a87388a6cae19e2d43ce769c3ca26a061d50c589040386c58dbc85963eebef398d1f649337b320ccafc6139dac6da2ff7a7dea1ec04caf64547ea1404ad0154091214f782da2ed6b96c2e5622c799511979c896be073a1636eae9c2d3feaa98894a1f2cf446294af8c77a698f0ddbf9bb7c10664a3f76ea88af48b24ef4242f5c169bfa83797328f4811b2bc884b757a61d104d0e970987a5a6ce00479972085419682153266795086da60c073b79911338088bcb9db37a153f5563df293fc8bc584384c27e933bb76d7cddfd490be88b2b6ad87606de2ef8deb83776ddee4d9dc71a470dc164597095704dbe5b9a1fe0b20158f036a96095a0b80b2b7e3847969f1b1f30aace1f8118df3708fc9ef3a7814c33473aac027d6b3cc7169d2a7ec74ffc3f3a349d6fee2852fc7e2efdb5a353cb83d284ae97de4e8d76f44d76355ca87f28f0cca173b566765ee8ff68a131d4ec5decab25e35ab5f50c49c8fb20bbe912a48aea8bf308d386cd60c041b7961caece9b044d6c6bb216df59584673afb5bd4c9ebe2f92945c91affffe943c4228f9db9a8f648b1e5d1493c62b2c320f596b1e5c43dff2eeb361db2524f31b426bb57124ae05a0cc67669101fba44e732df8a375ea235238a6dc77f837e3b9e5fe18ed9f6affe9709a150550beb1270049e3e27dd6bdfd92ab43f4a23fc9407478fb818cb0acc3dfd94295829eb47b0aadee5199db168e5ae703ae9b31385dd09c0463802863834e7a2cb695cbcdf5ba9e0f10b6640b86c72e94562256555452093a9d4394af19ce82748c3578f91cb23f3b0c2b9e59ccce6bf44843db0b245c357027bfcf6a0467de74d1f986c63ea8f61bb68c589eeb34fecfbd7dace4dc3380da7e2efda16be999bfdab721032f9fe4a2b33834629cadac5aaa155dc547cf274d3abf96e36d6c76e2b807c7d407c9a2e0dc38762e5ccd8bf2997114d8f64ccf44037bbb40fa670faab3f764e28b8f7226f2eb8ecf457223d55a0c85b49c9f7213ee5d257cb3300ba5fa892d0c32efe31cb1d6715cab2bfefc25cfe9e5406f34d15d06c2b3d0652de2df0c229aa5012fcca3ad2ce09795b6771fe8d73cee0c6253e584134e4975f35611626d0269c3530881abb7a534dbd4f6c31d28c67e1348b4c8a02ca3e1665873b7e6b3c1d2e35a8ad94bc27d467ee91ab0bd8ecf074d86b8ca553c8a7793579e174f3ad92f3da5ab7fc79417a99f553dffc1e3b59503b6a22b5c5ab7dcebff875b88ee711c76d95ced18a472cd1eb887e950d2a426ca86bf18e4a8147852c59713a5ce87473cbbe4fd50c329739f70986f47ca646afdccc9f166195e101f1f4dc2a8dc49dc213004a0cb0d41f792ff7f037f93a515c3754b8b7954df8ed6a5a1d498dcfbc24bd0427ead5bf6b5907829ac1ea96b76eaaacbe879beb76b593051ae36e69e2cb8459c7ab6742fffdd241bfe93ab9062d0c1af3ee6d27a8f6aef3e7ac6f4069fa4bcb2311d4c1f48499a9cc6466252183c556171d5a9a98eae0c904a6cfe192d577453b7ba84829e03f5c04ecf2ace391fa22c9431adb53793e8ba21be30dffc10a19a8571e420d6efd59b21bf9eaebe90bc64d3362db29530d2d5311c5b23795e3a4fd96418a1e3b297140a56d74d62ed7865a93747a3b33a803c6925300d5226b5fb87340a10bbb925ce0aabe23aef1a19db566f799f304a2c7b02e01af51a9a84064592e2bfd0f884230c23d830a8d2e7a0025c94465dacdd829c75ded3a32a9d68f28565ceeb4c04f7be1c801a556bbf988471b91ee83e41be2223f3604f4dbb8172ee8e3a51cd9d24851aa3e61f3b67f62dbfd70c03932075f8fa7041ec56bf888ae29ba8b719bfbed9aca5fba9bc934f3f8a7c7696ebdb79ad472f32e5f417e5b3fc8ff0ed9374e5a188853fad5aea4e
\.


--
-- Data for Name: vaults; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.vaults (id, version, token_digest, phrase, positions, recovery_digest, access_box, passphrase_box, newest_bytes, old_bytes) FROM stdin;
027655fd-14ce-ee2f-5412-285038a855e5	1	\\xb013067891aca4a9d5645430d2fde377	\\x9b1f79aaab78b696ba762f4a359ac6c0d009a1bc3deacff644383119319c4e3cbed3334a65ab3af0e84c668b95496b586a349664ddaf3337d04763da15bce4920b71b067bd93a32d15e0f9b9bb429fdbf506bf97ec37fba8c766e3b5	\\x03050e	\\x1588092263aa7a151cab5d53687de5eb	\\x00000001d686c0a8530f3a2594e9d88630f6e4562c0d10a09a3466b38fd56e843ab9563e90ed02ececea084ee343a7c722dfaf98fa5f6127a5e92c0bf631830f4706165a997bd0e60a0b9386b76dfcf0d502116533223791a4084625b45141f72caf160e2dd771f88d5b5d279ab5808da99d851392ea03213ebeb5865a7677468fb7efe7198db4326f6a4fb1b77c57562d3d7bf085eaef3574d23f70d2d729c2f863c215656e447d31951c96cc23a885034f29cde501559b4d856d551da0cc580ee33af9442cf53f7c8f1faa607211794e0d328e55ed206b695d330fe40c3e235b9b2d913f2b5e9f00bdc01d4ad924c3e7d650c2ee25dc00676071b8fe64accdb49e080e63bd7461c91b60dcc54b5cabe0d05ca0b919d3e427a65943570abd23765732706157538173fb03cb1b170879c08bc057e5bf5cf2c11353cf908a24286feff385696aecde6e41828d981a2533bbc52bddbdfa140304ad4d66	\\x00000001685c415f05673fd7dcb8ebe5e4a7bd4fcee2fd11f66da5cc176d1e8f49c47481b796dec4dba97585beba60a5cad5069419e309ee295fab99ab1cafb93cfcc6e970d106f7eda4078a7c135c52766dd428b1b3327729e6883695681618699ed126016e0be6396eed2c686cadfb5d78c541ea064e361f8d588b1f24f38e56f914d6a53373d63f8c15a65b3654d0a7c36ff4184eb3e102e49d44690323fd338a2c059f90e63af2be0007af8525d0d531ca8ecd382a060ac2244a7f94b20a76895924a5225fc5f2652ab45dfc4787e37280f6899346c406e3516d729d782e1f6e58b0acd071ae5294381bf9693283e78f90066b9794afc24ae89e6ff002def9f80e08c50fd361531530ef3697a1d189b5ca67692ac24839353f140c40a99d675c7928c41d643955333e641e1e526bb22f9b200d08d226a214369659beda1b610429e2be950d2f265468cad3122f153aed20bdbe04bdec767a4d60	1617	0
cb662eff-d256-297f-ed9d-6a61945e9507	6	\\xfeea3471f42d569b2a448d6bd99ed8f3	\\x84bb07f6a1131731973c34498c882a0485cba18533e03e3631b44ccb8b7c80b4235203abab9bbeb9edaa52446f6afc23a843bf02247eed81f33ca3363f50cd25dfe9459085d88dd9ba044595dc784e3fee3992e1462e87054c6fc899	\\x01030f	\\x	\\x	\\x	3558	9245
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
-- Name: outbox outbox_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);


--
-- Name: people people_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.people
    ADD CONSTRAINT people_pkey PRIMARY KEY (account_id);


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
-- Name: outbox_by_account_id_created_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX outbox_by_account_id_created_at ON public.outbox USING btree (account_id, created_at) WHERE (account_id IS NOT NULL);


--
-- Name: outbox_by_created_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX outbox_by_created_at ON public.outbox USING btree (created_at);


--
-- Name: outbox_by_recipient_created_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX outbox_by_recipient_created_at ON public.outbox USING btree (recipient, created_at);


--
-- Name: outbox_by_tenant_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX outbox_by_tenant_id_id ON public.outbox USING btree (tenant_id, id);


--
-- Name: outbox_by_tenant_id_share_created_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX outbox_by_tenant_id_share_created_at ON public.outbox USING btree (tenant_id, share, created_at);


--
-- Name: outbox_by_tenant_id_share_due_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX outbox_by_tenant_id_share_due_at ON public.outbox USING btree (tenant_id, share, due_at) WHERE (due_at IS NOT NULL);


--
-- Name: people_by_email_hash_account_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX people_by_email_hash_account_id ON public.people USING btree (email_hash, account_id) WHERE (email_hash IS NOT NULL);


--
-- Name: people_by_site_id_external_id; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX people_by_site_id_external_id ON public.people USING btree (site_id, external_id) WHERE (external_id IS NOT NULL);


--
-- Name: people_verified; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX people_verified ON public.people USING btree (email_hash) WHERE email_verified;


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
-- Name: people people_account_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.people
    ADD CONSTRAINT people_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;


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

\unrestrict Vrcj69zilis9kVNsRsuwRvxhx4HOXnvPdpF0bLvq43ymT4RiSwXwNt4DR22AZlw

