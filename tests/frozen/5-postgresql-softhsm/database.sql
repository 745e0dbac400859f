--
-- PostgreSQL database dump
--

\restrict AeP6UgN7tWNK0LTIG1kc14gRm2XtHn8alIQrqarNZBx0ywMDS9het6PghzKcPrL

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
    backed_up_at bigint,
    for_clients boolean DEFAULT false NOT NULL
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
    created_at bigint NOT NULL,
    placeholder_email boolean DEFAULT false NOT NULL,
    refresh_grace_seconds bigint DEFAULT 0 NOT NULL,
    has_jwt_access_tokens boolean DEFAULT false NOT NULL,
    audiences text DEFAULT '[]'::text NOT NULL,
    algorithm text,
    backchannel_logout_uri text
);


--
-- Name: oidc_failures; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.oidc_failures (
    id uuid NOT NULL,
    client_id uuid NOT NULL,
    endpoint text NOT NULL,
    error text NOT NULL,
    description text NOT NULL,
    sent text,
    at bigint NOT NULL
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
    expires_at bigint NOT NULL,
    scope text DEFAULT 'openid'::text NOT NULL,
    resources text DEFAULT '[]'::text NOT NULL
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
    expires_at bigint NOT NULL,
    audience text,
    issued_at bigint,
    spent_at bigint
);


--
-- Name: oidc_watches; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.oidc_watches (
    id uuid NOT NULL,
    site_id uuid NOT NULL,
    client_id uuid NOT NULL,
    account_id uuid NOT NULL,
    sid uuid NOT NULL,
    session_id uuid,
    check_at bigint NOT NULL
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
-- Name: webhooks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.webhooks (
    id uuid NOT NULL,
    site_id uuid NOT NULL,
    url text NOT NULL,
    events text NOT NULL,
    secret bytea NOT NULL,
    warnings text NOT NULL,
    created_at bigint NOT NULL
);


--
-- Data for Name: accounts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.accounts (id, site_id, handle, site_key, issued_generation, proved_generation, username, password_recipe, password_digest, status, awaits_first_login, credential, revision, created_at, expires_at, lapses_at, reinstated_until, last_login_at) FROM stdin;
01a2d62b-fea3-71c5-b235-5664b687d8de	01a2d62b-fcca-7112-bb37-5f009d71c5f0	\\xc4a14427c251556d54da17bfeeeb0548800d900c043a1de24002b3927b759a12	\\x000000011ba01a7560452d9a2a7347e137103694932437493780ec9b865791c9ca21ba6eb28e832bd67f0e016eccb835	1	1	\N	\N	\N	active	f	1	1	1798889537186	\N	\N	\N	1798889537196
01a2d62b-ff47-737b-8400-0b1464be26a2	01a2d62b-fcca-7112-bb37-5f009d71c5f0	\\x9eb7a81864dad2859dab01515b5f6105d69c02b2c52ba12cc6b7f4506cff654f	\\x00000001dbad8ee43fe104c67ff1e799b2e5154f12e926455795985f1ed9e57969c38fe654b63d58e6c5cd1e91d061f4	1	1	\N	\N	\N	active	f	1	1	1798889537350	\N	\N	\N	1798889537368
01a2d62c-00e4-7586-bb53-99295341b0e8	01a2d62b-fcca-7112-bb37-5f009d71c5f0	\N	\N	\N	\N	cleo	raw$bcrypt$c=4,l=23$2F9s7EhIKO-QDWF1En25hg	\\x04b030327fcf98e40d8699d6947bee57	active	f	1	1	1798889537764	\N	\N	\N	\N
01a2d62c-013e-707d-be59-96eb3ff96331	01a2d62b-fcca-7112-bb37-5f009d71c5f0	\\xbe7db31b933ab173e6976eaa9f218fe1382c826c83bca36f0e0b149990cc14f2	\\x000000013152e6f02fb9b4e0eb5a732c7c26c1e40c9e1145610017933e9057c83d508caaf8f95f22962a7095ee208592	1	1	\N	\N	\N	active	f	1	1	1798889537853	\N	\N	\N	1798889537862
01a2d62c-0123-70b0-af39-8d90ffb6438d	01a2d62b-fcca-7112-bb37-5f009d71c5f0	\\x4c8359dd23a8979b656935c5ba26c83e2a9d7e39ab69f1e655f1b83015a254ed	\\x00000001e7b1976ae3bcf98e1226b4c0a182bab46cec7ac5d6e98eff8577db8e23db4bff473677647d069f11e5e07b06	1	1	\N	\N	\N	active	f	1	5	1798889537827	\N	\N	\N	1798889537834
01a2d62c-063e-7049-b7ff-9adfd710ef85	01a2d62b-fcca-7112-bb37-5f009d71c5f0	\\x16bb9e0ed0359beec2603647958e350e6333413079a92054b79d23cae139232f	\\x000000011ad0caccc2eaacc74c0c29f2fbf649d0eefeca6063e802e13efcd4c891aecf9c5afa66971bad335e530c80dc	1	1	\N	\N	\N	active	f	1	1	1798889539134	\N	\N	\N	1798889539143
01a2d62c-067e-7361-af7a-469527f56c3a	01a2d62b-fcca-7112-bb37-5f009d71c5f0	\\xbe75ab61fe11ecb5cd4fa5ab4b98119ced949cf8bdec46bf4978b809f2a4aa08	\\x0000000174fbedcfe4b6bcab9d946aae2c25ab4258f68dd97ee06ccc103223927ee1b3f9a155719303d9156a93ac96f9	1	1	\N	\N	\N	disabled	f	1	2	1798889539198	\N	\N	\N	1798889539206
01a2d62c-0691-7286-ae3f-4aa5784c54d3	01a2d62b-fcca-7112-bb37-5f009d71c5f0	\N	\N	\N	\N	ben	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$BFvsNOQywLVWZIn7xWFfAg	\\x66768eb99a655be8cd071d5665bdbf56	active	f	1	1	1798889539217	\N	\N	\N	\N
01a2d62c-07d4-7607-bf40-d9edd15d6639	01a2d62b-fcca-7112-bb37-5f009d71c5f0	\\x32530c3e29c30ee0f7df07e06b84c2f844c16a4526938d765e2d0d805d7798c8	\\x000000019fd34dd5edfc6a20e66903af4c5ccd185c4da47a425b8763cb586c9523b57bf303206df10e4c3bbed3025fca	1	1	\N	\N	\N	active	f	1	1	1798889539539	\N	\N	\N	1798889539549
01a2d62c-0ca3-7792-9750-923ca542b6f6	01a2d62b-fcca-7112-bb37-5f009d71c5f0	\\x867d366fed58aae339bc62dc57215dd655e8b1b43b7b38074455b72f2b79b9c3	\\x000000012fd9c1caa1e5becf1cf69eed9723d3281ef337be4a6a2d312ce451914e8070d340d1960a8735483ec5963472	1	1	\N	\N	\N	active	f	1	1	1798889540770	\N	\N	\N	1798889540777
01a2d62c-0cba-742d-b9ee-a762e3dcfa77	01a2d62b-fcca-7112-bb37-5f009d71c5f0	\N	\N	\N	\N	emil	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$ZeE2TFzXgsgm-e-zFVGyzg	\\x4e4e4a506e762d70e08f6fa86df4182f	active	f	1	1	1798889540794	\N	\N	\N	1798889540844
01a2d62c-0d20-76f4-9626-569b7f7b660d	01a2d62b-fcca-7112-bb37-5f009d71c5f0	\\x4112deb66439ccd0a11941dcf94612557c0b5f413c579d488555dcc408804c02	\\x00000001e99b312797e22fe1434550e4bfe5b7ec38967a29788e354706e1c27185bbd14fb3a31183e8a6d65f2aeabf6a	1	1	\N	\N	\N	active	f	1	1	1798889540895	\N	\N	\N	1798889540902
\.


--
-- Data for Name: audit; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.audit (id, at, tenant_id, site_id, actor, action, subject_id, detail) FROM stdin;
01a2d62b-fb75-7116-982f-5dea91cc25c6	1798889536373	\N	\N	init	installation.create	\N	{}
01a2d62b-fb77-7655-97f1-5af964b07175	1798889536375	\N	\N	init	member.invite	01a2d62b-fb76-765e-b47a-c1d3e3e803f7	{"name":"operator","role":"operator"}
01a2d62b-fcbe-7343-942c-e56b83ceb2c9	1798889536702	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	\N	token 01a2d62b-fb51-714c-9493-152f3856a873 (first operator token)	tenant.create	\N	{"name":"Tenant b17184a2-97e8-42d1-8918-580c9c26a8ae"}
01a2d62b-fcc5-73d7-a60a-8085ff1485ce	1798889536709	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	\N	token 01a2d62b-fb51-714c-9493-152f3856a873 (first operator token)	token.create	01a2d62b-fcc4-77ed-8526-d032ab704fdb	{"name":"tests"}
01a2d62b-fcd6-74d1-9619-c35a09119e6b	1798889536726	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	01a2d62b-fcca-7112-bb37-5f009d71c5f0	token 01a2d62b-fcc4-77ed-8526-d032ab704fdb (tests)	site.create	\N	{"name":"Shop 9ae69a9c-19e0-46b6-980b-707a4fcdbbf5","origins":["https://shop.example"]}
01a2d62b-fce5-7041-b727-f2e448a2c698	1798889536741	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	01a2d62b-fcca-7112-bb37-5f009d71c5f0	token 01a2d62b-fcc4-77ed-8526-d032ab704fdb (tests)	certificate.issue	01a2d62b-fce3-7112-aa24-f502247f1ff4	{"fingerprint":"926b5ef0b2be271c4444c3f12669a5bb1eb6faf0623ef758ddc401f0dbda4ff4","may_reenrol":true}
01a2d62b-fcf0-7640-bdea-2cdc6a4080d2	1798889536753	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	01a2d62b-fcca-7112-bb37-5f009d71c5f0	token 01a2d62b-fcc4-77ed-8526-d032ab704fdb (tests)	site.change_policy	\N	{"after":{"account_page":false,"auto_reinstate":true,"bind_sessions":false,"email":"off","guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":true,"human_check_probability":1e-12,"max_active_keys":3,"max_keys":12,"open_signup":true,"password_login":true,"recovery":"off","rotation_interval_days":30,"self_delete":false,"session_lifetime_seconds":28800},"before":{"account_page":false,"auto_reinstate":true,"bind_sessions":false,"email":"off","guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":false,"human_check_probability":0.05,"max_active_keys":3,"max_keys":12,"open_signup":false,"password_login":false,"recovery":"off","rotation_interval_days":30,"self_delete":false,"session_lifetime_seconds":28800}}
01a2d62c-00ec-7710-bb4c-01a84fa1c158	1798889537772	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	\N	token 01a2d62b-fb51-714c-9493-152f3856a873 (first operator token)	member.invite	01a2d62c-00e9-73a8-b97d-119ca25e17bc	{"name":"dana","role":"owner"}
01a2d62c-0114-74a3-97cf-a1ab55cd1eba	1798889537812	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	\N	member 01a2d62c-00f1-741a-b647-d148f41f7eb9 (dana)	member.join	01a2d62c-00f1-741a-b647-d148f41f7eb9	{"invitation":"01a2d62c-00e9-73a8-b97d-119ca25e17bc","role":"owner"}
01a2d62c-011b-72cd-aa9d-f98867fe10cd	1798889537819	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	01a2d62b-fcca-7112-bb37-5f009d71c5f0	token 01a2d62b-fcc4-77ed-8526-d032ab704fdb (tests)	site.change_policy	\N	{"after":{"account_page":false,"auto_reinstate":true,"bind_sessions":false,"email":"off","guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":true,"human_check_probability":1e-12,"max_active_keys":3,"max_keys":12,"open_signup":true,"password_login":true,"recovery":"email","rotation_interval_days":30,"self_delete":false,"session_lifetime_seconds":28800},"before":{"account_page":false,"auto_reinstate":true,"bind_sessions":false,"email":"off","guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":true,"human_check_probability":1e-12,"max_active_keys":3,"max_keys":12,"open_signup":true,"password_login":true,"recovery":"off","rotation_interval_days":30,"self_delete":false,"session_lifetime_seconds":28800}}
01a2d62c-0139-75f1-9292-63ef3898ec97	1798889537849	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	01a2d62b-fcca-7112-bb37-5f009d71c5f0	certificate 01a2d62b-fce3-7112-aa24-f502247f1ff4	account.change	01a2d62c-0123-70b0-af39-8d90ffb6438d	{"expires_at":null,"fields":["email","email_verified"],"status":"active"}
01a2d62c-0154-7614-bedc-570d4fa21b17	1798889537876	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	01a2d62b-fcca-7112-bb37-5f009d71c5f0	certificate 01a2d62b-fce3-7112-aa24-f502247f1ff4	account.change	01a2d62c-0123-70b0-af39-8d90ffb6438d	{"expires_at":null,"fields":["name","email","language","external_id","groups"],"status":"active"}
01a2d62c-01fd-7705-aef1-1598ba80a94c	1798889538045	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	01a2d62b-fcca-7112-bb37-5f009d71c5f0	certificate 01a2d62b-fce3-7112-aa24-f502247f1ff4	account.request_code	01a2d62c-013e-707d-be59-96eb3ff96331	{}
01a2d62c-03d7-7059-a9a0-1af400976ad9	1798889538519	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	\N	token 01a2d62b-fb51-714c-9493-152f3856a873 (first operator token)	member.invite	01a2d62c-03d0-77ed-b22b-5d3cda39b4c8	{"name":"hal","role":"viewer"}
01a2d62c-060b-7295-af17-84d2652b6e23	1798889539083	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	\N	member 01a2d62c-05ea-711a-b258-f7a258184e4b (hal)	member.join	01a2d62c-05ea-711a-b258-f7a258184e4b	{"invitation":"01a2d62c-03d0-77ed-b22b-5d3cda39b4c8","role":"viewer"}
01a2d62c-061a-77ed-9a9e-fc37d172fdfb	1798889539098	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	01a2d62b-fcca-7112-bb37-5f009d71c5f0	certificate 01a2d62b-fce3-7112-aa24-f502247f1ff4	invitation.create	\N	{"invitation":"01a2d62c-0611-7411-b3ad-1b0a51ba1aa0"}
01a2d62c-0633-712a-b121-84c214b10eab	1798889539123	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	\N	broker	tenant.add_signing_key	\N	{"algorithm":"ES256","kid":"Pgs620TZENextFzr"}
01a2d62c-0636-7412-acbe-9a3aea602f09	1798889539126	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	01a2d62b-fcca-7112-bb37-5f009d71c5f0	token 01a2d62b-fcc4-77ed-8526-d032ab704fdb (tests)	client.create	01a2d62c-0620-739f-883d-1963d770f26b	{"access_token_format":"jwt","audiences":["https://api.shop.example"],"backchannel_logout_host":"127.0.0.2","id_token_signed_response_alg":"ES256","name":"Forum","placeholder_email":true,"post_logout_redirect_uris":["https://shop.example/goodbye?from=login"],"redirect_uris":["https://shop.example/callback"],"refresh_grace_seconds":30,"require_pkce":true}
01a2d62c-0679-755e-8235-df6d54755b9f	1798889539193	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	01a2d62b-fcca-7112-bb37-5f009d71c5f0	token 01a2d62b-fcc4-77ed-8526-d032ab704fdb (tests)	webhook.create	01a2d62c-0677-778f-9b88-e6718eab3adf	{"events":["account.disabled"],"host":"127.0.0.2"}
01a2d62c-068d-72f3-962f-1ff21c011924	1798889539213	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	01a2d62b-fcca-7112-bb37-5f009d71c5f0	certificate 01a2d62b-fce3-7112-aa24-f502247f1ff4	account.change	01a2d62c-067e-7361-af7a-469527f56c3a	{"expires_at":null,"status":"disabled"}
01a2d62c-06bf-7054-8317-293b279f4650	1798889539263	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	01a2d62b-fcca-7112-bb37-5f009d71c5f0	token 01a2d62b-fcc4-77ed-8526-d032ab704fdb (tests)	client.create	01a2d62c-06be-7623-b5ff-ad679079febd	{"access_token_format":"opaque","audiences":[],"backchannel_logout_host":null,"id_token_signed_response_alg":null,"name":"Forum","placeholder_email":false,"post_logout_redirect_uris":[],"redirect_uris":["https://shop.example/callback"],"refresh_grace_seconds":0,"require_pkce":true}
01a2d62c-0c68-77f2-abff-b548455345bf	1798889540712	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	01a2d62b-fcca-7112-bb37-5f009d71c5f0	token 01a2d62b-fcc4-77ed-8526-d032ab704fdb (tests)	site.change_colour	\N	{"after":{"colour":"#a2400f"},"before":{"colour":null}}
01a2d62c-0c99-73ad-8e79-4ac0a5c4a3aa	1798889540761	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	01a2d62b-fcca-7112-bb37-5f009d71c5f0	token 01a2d62b-fcc4-77ed-8526-d032ab704fdb (tests)	site.change_logo	\N	{"after":{"logo":"2e22804fe141460fe9e552e38361c999"},"before":{"logo":null}}
01a2d62c-0cd9-7395-8dc3-131f39248cbd	1798889540825	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	01a2d62b-fcca-7112-bb37-5f009d71c5f0	token 01a2d62b-fcc4-77ed-8526-d032ab704fdb (tests)	account.grant_device	01a2d62c-0cba-742d-b9ee-a762e3dcfa77	{}
01a2d62c-0cf6-730b-886e-97a748a98417	1798889540854	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	01a2d62b-fcca-7112-bb37-5f009d71c5f0	token 01a2d62b-fcc4-77ed-8526-d032ab704fdb (tests)	client.create	01a2d62c-0cf4-7511-9102-3faa9728b5c5	{"access_token_format":"opaque","audiences":[],"backchannel_logout_host":null,"id_token_signed_response_alg":null,"name":"Forum","placeholder_email":false,"post_logout_redirect_uris":["https://shop.example/goodbye?from=login"],"redirect_uris":["https://shop.example/callback"],"refresh_grace_seconds":0,"require_pkce":true}
01a2d62c-0d2c-77a3-b5e2-b3d42cadfa4b	1798889540908	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	\N	token 01a2d62b-fb51-714c-9493-152f3856a873 (first operator token)	member.invite	01a2d62c-0d2b-74f1-b101-58b0f54307bf	{"name":"fay","role":"owner"}
01a2d62c-0d30-70c6-9a1a-a9d816734838	1798889540912	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	\N	token 01a2d62b-fb51-714c-9493-152f3856a873 (first operator token)	member.invite	01a2d62c-0d2f-73d0-a7ea-ad4a285c95c6	{"name":"gus","role":"owner"}
01a2d62c-0d4e-70f1-9094-217f45f60c0f	1798889540942	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	\N	member 01a2d62c-0d34-7765-bc77-327d8d76550c (gus)	member.join	01a2d62c-0d34-7765-bc77-327d8d76550c	{"invitation":"01a2d62c-0d2f-73d0-a7ea-ad4a285c95c6","role":"owner"}
01a2d62c-0d5a-7145-88dc-52a29188df9f	1798889540954	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	01a2d62b-fcca-7112-bb37-5f009d71c5f0	certificate 01a2d62b-fce3-7112-aa24-f502247f1ff4	invitation.create	\N	{"invitation":"01a2d62c-0d5a-7145-88dc-52a1c71bfe97"}
01a2d62c-0d6f-71ff-bb77-765541ead7b1	1798889540975	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	01a2d62b-fcca-7112-bb37-5f009d71c5f0	token 01a2d62b-fcc4-77ed-8526-d032ab704fdb (tests)	site.rotate	\N	{"destroyed":[],"generation":2}
01a2d62c-0d54-7295-8c17-d998edb35715	1798889540948	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	01a2d62b-fcca-7112-bb37-5f009d71c5f0	token 01a2d62b-fcc4-77ed-8526-d032ab704fdb (tests)	account.grant_device	01a2d62c-0cba-742d-b9ee-a762e3dcfa77	{}
01a2d62c-0d58-76bc-abee-63171bba126e	1798889540952	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	01a2d62b-fcca-7112-bb37-5f009d71c5f0	certificate 01a2d62b-fce3-7112-aa24-f502247f1ff4	invitation.create	01a2d62c-0d20-76f4-9626-569b7f7b660d	{"invitation":"01a2d62c-0d58-76bc-abee-63165ac5d79e"}
\.


--
-- Data for Name: certificates; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.certificates (id, site_id, fingerprint, active_fingerprint, pinned, may_reenrol, not_before, expires_at, created_at, revoked_at) FROM stdin;
01a2d62b-fce3-7112-aa24-f502247f1ff4	01a2d62b-fcca-7112-bb37-5f009d71c5f0	\\x926b5ef0b2be271c4444c3f12669a5bb1eb6faf0623ef758ddc401f0dbda4ff4	\\x926b5ef0b2be271c4444c3f12669a5bb1eb6faf0623ef758ddc401f0dbda4ff4	f	t	1798885936000	1870169536000	1798889536739	\N
\.


--
-- Data for Name: changes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.changes (revision, changes) FROM stdin;
1	[{"site":"01a2d62b-fcca-7112-bb37-5f009d71c5f0"}]
2	["certificates"]
3	[{"site":"01a2d62b-fcca-7112-bb37-5f009d71c5f0"}]
4	[{"site":"01a2d62b-fcca-7112-bb37-5f009d71c5f0"}]
5	[{"account":"01a2d62c-0123-70b0-af39-8d90ffb6438d"}]
6	[{"account":"01a2d62c-0123-70b0-af39-8d90ffb6438d"}]
7	[{"site":"01a2d62b-fcca-7112-bb37-5f009d71c5f0"}]
8	[{"account":"01a2d62c-067e-7361-af7a-469527f56c3a"}]
9	[{"site":"01a2d62b-fcca-7112-bb37-5f009d71c5f0"}]
10	[{"site":"01a2d62b-fcca-7112-bb37-5f009d71c5f0"}]
11	[{"session":"01a2d62c-0cb5-77cf-80e0-ad0dab553405"}]
12	[{"site":"01a2d62b-fcca-7112-bb37-5f009d71c5f0"}]
13	[{"site":"01a2d62b-fcca-7112-bb37-5f009d71c5f0"}]
\.


--
-- Data for Name: console_sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.console_sessions (id, member_id, digest, signed_in_at, used_at, expires_at) FROM stdin;
01a2d62c-0113-7519-8b84-faccf5878d66	01a2d62c-00f1-741a-b647-d148f41f7eb9	\\xbe069d7e6135b03ef6d100f31b8f2d85b100c14cbe0797c971e99037a38c6ac4	1798889537811	1798889537811	1798932737811
01a2d62c-060a-73e0-b284-efb2b49a999d	01a2d62c-05ea-711a-b258-f7a258184e4b	\\x2889f287d6c9bef23ce403f1aa3a45136ca897703a3a0dd40ef7b83a12bc2a23	1798889539082	1798889539082	1798932739082
01a2d62c-0d4d-74f6-8c01-f68f3a7c5e26	01a2d62c-0d34-7765-bc77-327d8d76550c	\\xf5fbbc1bbaba6114ab47528517d5e18b7413ed1c298b0dd5a1d5840dbbc9de0f	1798889540941	1798889540941	1798932740941
\.


--
-- Data for Name: counters; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.counters (key, count, changed_at, expires_at) FROM stdin;
\\x55f247c7af14c58040d1da6be39b308f	2	1798889539939	1798890137721
\\xa136d183c9c50e0b0bf1eb7c11b2c52c	0	1798889540844	1798975940844
\.


--
-- Data for Name: data_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.data_keys (id, owner_id, purpose, key_id, sealed, is_pending, created_at, expires_at) FROM stdin;
01a2d62b-fb6f-74da-9346-79cf7153341c	00000000-0000-0000-0000-000000000000	sealing	1	\\xba087d31d243c44de88262d4fc655a0c057ff008dc28a7c19d6f69a07b63d2ef0fc1e06595af16c5e30ed75f6ffd7d8234efae338b5397bd205816ac	f	1798889536288	\N
01a2d62b-fb6f-74da-9346-79d01e8d562b	00000000-0000-0000-0000-000000000000	challenge	1	\\x37f3d78662a035898cc8794976f268dc968e079d93993f45da81556b7f543b3b1f5176ed47f733ec150b07ff244c9d41e1904909f6e33c7c9b1abc26	f	1798889536288	\N
01a2d62b-fb6f-74da-9346-79d12b29dbc7	00000000-0000-0000-0000-000000000000	session	1	\\xfd4e3b61e1a573d4cd5963d6897613a32b0fec5fd3ab8188bfe3c860638d6f283225227575371e4f82418c52f5f12c736099c210331b1330dcebdf19	f	1798889536288	\N
01a2d62b-fb6f-74da-9346-79d23fe06d5f	00000000-0000-0000-0000-000000000000	device	1	\\xc2760fb11636f664ad685aea6df13ac32081ece4bcb355c1f0cf9dff16d1dd7490fc1bd6c7830d8650a92bbca7a738937a947b86aa4e06b5f8ea3e56	f	1798889536288	\N
01a2d62b-fb6f-74da-9346-79d3e116c100	00000000-0000-0000-0000-000000000000	ticket	1	\\x4cdfa203debeba5e5c7ebc407a4c16e64fe6ececa9f0dd2b8a713723da0c18b7d85ed612886e202f6ac86a907483169d347b524b66a508603dddbb6c	f	1798889536288	\N
01a2d62b-fb6f-74da-9346-79d461d51ed0	00000000-0000-0000-0000-000000000000	guard	1	\\xb5221867c8e946f98e9458b8da4f89a1bd9b76f5d64046bcb6996eeae6fd69d0cb0980a8171b4b740cbebc1d837b787c2e4973a498555ac53a0850af	f	1798889536288	\N
01a2d62b-fccc-7029-9222-b5a4ca69b877	01a2d62b-fcca-7112-bb37-5f009d71c5f0	sealing	1	\\x0607ce74f22fe30048499e00dad1706de87a439532ee786afbcbbb933f2290cf80a2b84c1a3f4cc68ac2ffefc43b1509264e8b7eca7f813a051bd812	f	1798889536714	\N
01a2d62b-fccc-7029-9222-b5a5b0e8e3f2	01a2d62b-fcca-7112-bb37-5f009d71c5f0	challenge	1	\\xc85df9f0f3d23835aae5d2151c1c14e15a7d4ce36c4252c6ba819bcde4712ff6ca7f8c03c51c099a72997c88928fa8357146bacd8a462ac928411a5a	f	1798889536714	\N
01a2d62b-fccc-7029-9222-b5a6cbb0d4c1	01a2d62b-fcca-7112-bb37-5f009d71c5f0	session	1	\\x6cf2532600a2505ff147f2694b2c09d168661d3c167577b5055d4cca4252da4fa56e2510dc7aa35abc17c7f9714e1200460807805c17534b29ccb892	f	1798889536714	\N
01a2d62b-fccc-7029-9222-b5a7830dd7c9	01a2d62b-fcca-7112-bb37-5f009d71c5f0	device	1	\\xb7cc41c2b54275f7172d4cdbe882eda876ef7d31c87e0b130cc322a8c70c844899a012c1a048c88eb77e35efc8aba48609dd3065c79665e70a6630f7	f	1798889536714	\N
01a2d62b-fccc-7029-9222-b5a866f5d8c2	01a2d62b-fcca-7112-bb37-5f009d71c5f0	ticket	1	\\x0eb6427f016f6abac4e144558ae81128d7bd959646300ae7c9c8c884ae358a1855c3b623a59f5ecbbe2df683ce290f5c52debc04fb6dceb68b84f7c4	f	1798889536714	\N
01a2d62b-fccc-7029-9222-b5a99a7fc818	01a2d62b-fcca-7112-bb37-5f009d71c5f0	guard	1	\\x85bdab2cb3350ce7b61f54ed29876d1a9ab457f0c34b514e441b2b2d94df0b990dfb4571dbf974eab40518664280ef166dd4e7906e1aad53eeebe1ad	f	1798889536714	\N
\.


--
-- Data for Name: hsm_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.hsm_keys (label, owner_id, kind, generation, public_key, created_at, retired_at, check_value, backed_up_at, for_clients) FROM stdin;
hk-27356f-r0000000000000000-1-5aa7	00000000-0000-0000-0000-000000000000	root	1	\N	1798889536288	\N	\\xa01f048b30eb6d25830a682a23ad42a0	1798889543620	f
hk-27356f-c0000000000000000-1-b2c4	00000000-0000-0000-0000-000000000000	authority	1	{"kty":"EC","x":"srkbr4qUOMLvh1kpyjC0uMYFgZINlBxNBmwigN73k90","y":"DixTsNcVicb1Yi16XFwo30MiouixIimBJ96pXu_53Dw"}	1798889536288	\N	\N	1798889543620	f
hk-27356f-r9b2cf5708abe39be-1-26c7	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	root	1	\N	1798889536500	\N	\\x214ed21220a8c97bae01905bb1285077	1798889543620	f
hk-27356f-d9b2cf5708abe39be-1-33e2	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	delivery	1	{"kty":"RSA","n":"pMvz_VrzHzL3Zh6aamanHJkIX90DmIeXral72fRN5j4FwdTMUdZT-D-yOkY0cCuTtW9JQpIjLnJFNSLGQxv7n0pNlobB-htD1nrzJf2aaUVIo0Xeh_9ycFzdaTDLHnmaOJTq5PWY6mBi4X5KNxjCDuMvSq6LerJ-oN7SGDDBi_5mpH3btRyfddeUFog3oAqVNVm1iwz8HNesbDdLmjvz9w3wIjTnAivo15lR2iwc9Wk8pmIJoYjYjzYj-JlxRnu3WfI1asG1CDh3JgQMuJUAj9Hj6nEsX-nQ9zJOQS5PgFon54bt0Th7ewfI7JQPQ3-RoutdPNZltM0KL4rMe2vW3Q","e":"AQAB"}	1798889536500	\N	\N	1798889543620	f
hk-27356f-j9b2cf5708abe39be-1-f215	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	signing	1	{"kty":"RSA","n":"oclIOF3hWv4PMnWaQ6eE6FNBrBBD5LbKTKxZUZXkqlqN08c9ZOTboCg2uYQI89hE4QfuIZEgPFuE4ZHPPcFU5gNmKoqvL6DZGIe5x0PeXuvGlwnddSTxUHwkZCv1gtu7eCQjEvKlmcBQT8UQx-Un1x1SnbMfgKMbIBW1J6vVeK_a3VduglNfkdDZ2Qti1Jbc-OSVxqIMwLu952YPscBmQGBgV7eAVCIb-q1xI1OUUUkLOOwTvG5IY4v108-utlzzgvnfsSghVuCOdwP2iAXLkDfS3wmnphSlECnkd5el_pG27ibT_dpsP6ofsIzDwmRrYzXrM4oGNJ_HkoZ3rGTfpQ","e":"AQAB"}	1798889536500	\N	\N	1798889543620	f
hk-27356f-sbb375f009d71c5f0-1-4aef	01a2d62b-fcca-7112-bb37-5f009d71c5f0	secret	1	\N	1798889536714	\N	\\xa006fbc9ab0e4c6651d140512a9e0c6c	1798889543620	f
hk-27356f-j9b2cf5708abe39be-1-976f	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	signing	1	{"kty":"EC","x":"CqvTvVbePWoijIB40Zs6QbaQf_bvl8KOqs1h0xn_D8A","y":"i7Rk1_PJEmRPveAimZ9jHyadNHDyYNdCJTVnahuN1Ek"}	1798889539106	\N	\N	1798889543620	t
hk-27356f-sbb375f009d71c5f0-2-153e	01a2d62b-fcca-7112-bb37-5f009d71c5f0	secret	2	\N	1798889540972	\N	\\xdf3239ef2fecac3bec0fcbd2cc8d2f54	1798889543620	f
\.


--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.installation (id, label_prefix, ca_certificate, revision, created_at) FROM stdin;
1	hk-27356f	\\x308201a53082014ba003020102021100e61fe54b721423242b292911308f4265300a06082a8648ce3d040302301f311d301b06035504030c1448616c666b657920434120686b2d3237333536663020170d3237303130323130333231365a180f32303537303130323131333231365a301f311d301b06035504030c1448616c666b657920434120686b2d3237333536663059301306072a8648ce3d020106082a8648ce3d03010703420004b2b91baf8a9438c2ef875929ca30b4b8c60581920d941c4d066c2280def793dd0e2c53b0d71589c6f5622d7a5c5c28df4322a2e8b122298127dea95eeff9dc3ca3663064301f0603551d2304183016801469a97af4cd52d7a3d091113a543bc13f98a3114f300e0603551d0f0101ff040403020106301d0603551d0e0416041469a97af4cd52d7a3d091113a543bc13f98a3114f30120603551d130101ff040830060101ff020100300a06082a8648ce3d0403020348003045022100c3aae5c08dc3aac90e773369888e93626d8a738328754a6ca6aeaee365b1172c022076e99d2715755de405f2f84c60d06afe491fd14d6178af21c4841c25519aceda	13	1798889536288
\.


--
-- Data for Name: invitations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.invitations (id, site_id, digest, certificate_id, account_id, names_account, expires_at, invited_by, is_taken_up, kind, addressee, return_to, account_revision) FROM stdin;
01a2d62c-0151-729c-b7c7-3a5665bb9438	01a2d62b-fcca-7112-bb37-5f009d71c5f0	\\x45e4f2b27c6886f563a2cbaa27d18b637ea0d745e0819a58b6b5c6aa0c916d57	\N	01a2d62c-0123-70b0-af39-8d90ffb6438d	t	1799494337873	\N	f	undo	\\x00000001d2ff58d75fc2a7027b5a6a18cfb589bda46cc8b8201a968b804fa3379c0ad707dcdba5789203ea4faa553eebed8d8cecbb1b5dbf32799c0299317e2daa30dfa01b6999f2e3ba07c512	\N	4
01a2d62c-0611-7411-b3ad-1b0a51ba1aa0	01a2d62b-fcca-7112-bb37-5f009d71c5f0	\\xa5c3a1492156202cb706d4a0e481060f811554084fa0652adcf82518bbdad21f	01a2d62b-fce3-7112-aa24-f502247f1ff4	\N	f	1799494339089	\N	f	invitation	\\x0000000143a6da72dfa4979fff9588c887d0a00f3c7eac7d212c8383b0aa9c52902c72daa4261a6c15bcc28996e058eb09add629efe355993129fc4cb4e3afc83005c84acdaa94cc1a3cd9764bd223	\N	\N
01a2d62c-0d58-76bc-abee-63165ac5d79e	01a2d62b-fcca-7112-bb37-5f009d71c5f0	\\xeb9fd4e03e5236c9ec07c99693d6c699ce27aefa0c4f08a6663866a9594578f7	01a2d62b-fce3-7112-aa24-f502247f1ff4	01a2d62c-0d20-76f4-9626-569b7f7b660d	t	1799494340952	\N	f	invitation	\N	\N	\N
01a2d62c-0d5a-7145-88dc-52a1c71bfe97	01a2d62b-fcca-7112-bb37-5f009d71c5f0	\\x3f3d0b5c3d4805bd59095f80ccd2b2a1375b1766f463f99670dcd134fa023fa6	01a2d62b-fce3-7112-aa24-f502247f1ff4	\N	f	1799494340954	\N	f	invitation	\N	\N	\N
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
01a2d62b-fb76-765e-b47a-c1d3e3e803f7	\N	operator	operator	operator	\\x40ec4cfe9d88d7b2911f207d1eefefaba82eefed619991f407871f0acd007173	\N	\N	1798889536288	1799494336288	\N
01a2d62c-0d2b-74f1-b101-58b0f54307bf	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	fay	fay/708abe39be	owner	\\x815a91f3ce6e9d1d44bbda83067fc86007ee5f6babc4c31f1f00081d72e34e95	\N	01a2d62b-fb51-714c-9493-152f3856a873	1798889540907	1799494340907	\N
\.


--
-- Data for Name: members; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.members (id, tenant_id, name, username, role, password_recipe, password_digest, totp_secret, totp_step, recovery_codes, credential, created_at, last_sign_in_at, addressee) FROM stdin;
01a2d62c-00f1-741a-b647-d148f41f7eb9	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	dana	dana/708abe39be	owner	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$URjOGkKH7w-Oy4iMuixq3A	\\xa5cc01e94870ed86c71ed7d514308b61	\\x00000001e6a65d4ecc9286bbdd532b6d657e57d61fe34a4a6abdcf88ba83211228276304fffdded99fc07bc130ccdc3086b01fdc	59962984	["rBL2ywsUDR2yJuhPC1AHmA2TdX_bl1vJ0E-c86BdViw","TsniVnXMnvtoI3DyELlkF57QIhS_UfyeWPMMDVcKjew","Q4LLHfqt9d8VslmGmbFXCv2ezOtueXBk_YqSshuQEgA","ktLc64Ab_iCLE1C44cg5A-4hBvX4l5OabFm7VLqCmww","sSBbqMAs5fo6wsT4D1fFR3BZxu6Z2xrFrGxtreNhbN0","tco4p1ETt5MQc5Ks2QZgI2x3_z_fcupjqYynVIAkCjs","Mu6lqTm4B8IcAQPH1Z69MKN1Dkm1kQzQTTiFiKSjNTw","qmz11G_meVkSI_1pDhTxoHQKi74AHrbD0mir3Xndp7M","bUqmoc41rV35zejGlb_NE2fOBtpSBiOhAL7ktTEATTE","P5qi6V6jLoEjlhP8oONmOwIoXTTFqq6eN-W_Qg38mig"]	1	1798889537786	1798889537786	\N
01a2d62c-05ea-711a-b258-f7a258184e4b	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	hal	hal/708abe39be	viewer	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$X6Cg678VkMiPisoRUZj5hg	\\x793b8ba79c9935cdcf0f782501ad0312	\\x00000001e59187b6ebfc0e82105ccaa65ecf35865ca6aa251f450a327482e0fdb00fe12fd1ff2fc187d218ab249b616a0c576d53	59962984	["d738I2M2c-Mi-PuOADOaqK_BGT7-1HqNTZ4hgrCnm1M","AADBcDK5ieEG1EWdCBbAwJsxysq5bNmtCNNHErkTVyI","-eI-kb5voKIa1uY9ZkTGf08_5k0w2ZRwGc8KHDVsmBM","jCuSog0IKjrQ4h_DXX1p53qBB6zPYo0-wbhaWTcseCI","1oDsZMXHYwkqXkuN9MrmnnTIANVJONT7gQAwKr06IVg","pkYGtq49IGzmbOl9wm0MQydwU2Ghnh1jMvIcx7MdfCc","3pzSCA6Rh1VA8qgRL_vJgZC6gEqPvkbPIgnE0lAkepQ","pSXRHuh2WwFGErCNAwf05ELSSDQIr1vWOQlvqUSTuF0","t2Q7ozJA7EP_hcbHJ835xElj-Jn5rWLYiNGAj9SEtjE","aqw1zeMDiJBpXFXlE7jbB0ZgGiVABoZ3NxR0KirpNJ8"]	1	1798889539059	1798889539059	\\x000000018bf1c6c98cb768675de50f99dc6a7058538279f2fb246ff81b60ad94d1db15d7b078817f3b4ed5b895f55624a506d8183f7fdefcf2b4dcf880e258118be6a9ef56ee70dd3a8ead6e9efb
01a2d62c-0d34-7765-bc77-327d8d76550c	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	gus	gus/708abe39be	owner	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$wrh0cmxA-MePgceU1dm1Dg	\\xcc9d72321040253409182b126fa40aec	\\x00000001f678867a4d40ff0191143c26b4bf44a5b80ebbdee85a575923da2f2ed193942ced6619eafa99846f9338870e7e8f2226	59962984	["ETPkzGAhTbKFeeW48Bk7EpKh_KQ3QHeAgOqS2OecTBA","ZDc2HXoNBK9DiUPXdyDot6ElCb_UMgRZdOzwLXSSXf4","hJg9IGY17dQo2nqs-TPFsxbCFSRyGh52-0ZP9bzJJ6w","pkutPWLulQdgzQCdO9BmO-k3I-XFx8Jj2hdRZiJJI_k","g1O3p2ZQSJ-5-S59SttgX0I9n4X4ufrfGmCPxS53UXc","P9CaMny6il_BerD1X9MKH_8VftnV0tZC4lIFWSvVS5Q","TRJ7ZQ7625bFoSiO6esFB3xlh8hwKSvEHwg7TNCV32U","f-zxXW27Z7jALZn1WysaiZctNLhR5K4j-hRthAUonfI","5obar7OWtHfFvRj4EDcxXvdimbwI7fAqkBvxmze0O5E","ck1TV98SG756wuUCxxiy_4d4ZRaLG4IJfBVee0RRyBQ"]	1	1798889540925	1798889540925	\N
\.


--
-- Data for Name: oidc_clients; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_clients (id, site_id, name, secret_digest, redirect_uris, post_logout_redirect_uris, require_pkce, created_at, placeholder_email, refresh_grace_seconds, has_jwt_access_tokens, audiences, algorithm, backchannel_logout_uri) FROM stdin;
01a2d62c-0620-739f-883d-1963d770f26b	01a2d62b-fcca-7112-bb37-5f009d71c5f0	Forum	\\x77d23921405ec0d4ed3f81f6d45e3405ebf6128049ddafceeb8d761f18f2dc6d	["https://shop.example/callback"]	["https://shop.example/goodbye?from=login"]	t	1798889539104	t	30	t	["https://api.shop.example"]	ES256	http://127.0.0.2:43125/hook
01a2d62c-06be-7623-b5ff-ad679079febd	01a2d62b-fcca-7112-bb37-5f009d71c5f0	Forum	\\x1ce748b3246adda123015c5fd026ddf1c2826e927cbbdb23bec8684812df0bc0	["https://shop.example/callback"]	[]	t	1798889539262	f	0	f	[]	\N	\N
01a2d62c-0cf4-7511-9102-3faa9728b5c5	01a2d62b-fcca-7112-bb37-5f009d71c5f0	Forum	\\x884219d18b269f400b9621aa5ccd188b2fd1f03975817407c29d541a97a5d76e	["https://shop.example/callback"]	["https://shop.example/goodbye?from=login"]	t	1798889540852	f	0	f	[]	\N	\N
\.


--
-- Data for Name: oidc_failures; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_failures (id, client_id, endpoint, error, description, sent, at) FROM stdin;
1ae9a67f-cd46-32b1-f46d-8ba84b06b4b6	01a2d62c-0620-739f-883d-1963d770f26b	authorize	invalid_request	redirect_uri is not exactly one that the client has registered. Add it to the client's redirect_uris, or correct the application's own address.	https://api.shop.example	1798889539185
\.


--
-- Data for Name: oidc_grants; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_grants (id, client_id, session_id, redirect_uri, code_challenge, nonce, expires_at, scope, resources) FROM stdin;
01a2d62c-0660-7764-b177-d7cda7f928e0	01a2d62c-0620-739f-883d-1963d770f26b	01a2d62c-0657-7084-b967-139d5b0324bb	https://shop.example/callback	E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM	n-1	1798918340000	openid email	["https://api.shop.example"]
01a2d62c-0d07-7339-86d7-0c029d323598	01a2d62c-0cf4-7511-9102-3faa9728b5c5	01a2d62c-0cff-741a-8e33-c940ee1ead99	https://shop.example/callback	E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM	n-1	1798918341000	openid email	[]
\.


--
-- Data for Name: oidc_sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_sessions (id, site_id, digest, method, address, request_id, browser, system) FROM stdin;
01a2d62c-0657-7084-b967-139d5b0324bb	01a2d62b-fcca-7112-bb37-5f009d71c5f0	\\xe6ebbe1b3c7d78fb6dc98dc95c5ca3819f5f1f9d548fc265fd32df92131cf138	swk	\N	7f22f87d-677e-453d-9d62-2f91e76cec53	\N	\N
01a2d62c-0cff-741a-8e33-c940ee1ead99	01a2d62b-fcca-7112-bb37-5f009d71c5f0	\\x4141b6e6643c89f00f8f89dc6f74ad2beafd577fe700f97b9787829e6219e58c	swk	\N	30c38ae4-4bae-435a-af84-80cb3fe7a2b4	\N	\N
\.


--
-- Data for Name: oidc_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_tokens (digest, grant_id, kind, spent, expires_at, audience, issued_at, spent_at) FROM stdin;
\\xa56a37c87a648a041207c2371c999aaf907e62d9dc2b9c904ae2cba8de389b9e	01a2d62c-0660-7764-b177-d7cda7f928e0	refresh_token	f	1798918340000	\N	1798889539177	\N
\\xca34c436499c9e471fa17de28462f96c9aee5df862335762c91808d4124388b2	01a2d62c-0660-7764-b177-d7cda7f928e0	code	t	1798918340000	\N	1798889539170	1798889539177
\\xaed76e02551834ce1c59d876cc1c2a163600248f5e8c02bfa16abaa8162fcc89	01a2d62c-0660-7764-b177-d7cda7f928e0	access_token	f	1798890139177	["https://api.shop.example"]	1798889539177	\N
\\x7bc103ab5576f706ea04df54573291e2a02b1f8e91e31525c7e888575102da90	01a2d62c-0d07-7339-86d7-0c029d323598	code	t	1798918341000	\N	1798889540872	1798889540877
\\xa10fe6a7c6738ada5f75b201ac94ecec2abe62f1dcf887400aba24d63becce47	01a2d62c-0d07-7339-86d7-0c029d323598	access_token	f	1798890140877	[]	1798889540877	\N
\\xcf3711c2804027b08774cd09e5c79203422f3fae9b93757eaea0b46016db0306	01a2d62c-0d07-7339-86d7-0c029d323598	refresh_token	f	1798918341000	\N	1798889540888	\N
\\xf74199b1e2f972480355157b85af0e44c7e775d12c682ab9283807fdb0aa9de4	01a2d62c-0d07-7339-86d7-0c029d323598	refresh_token	t	1798918341000	\N	1798889540877	1798889540888
\\xc9601c665ca391914ec95b652b3dbe77c2ef4c180c0bdc2201bca8e811b91988	01a2d62c-0d07-7339-86d7-0c029d323598	access_token	f	1798890140888	[]	1798889540888	\N
\.


--
-- Data for Name: oidc_watches; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_watches (id, site_id, client_id, account_id, sid, session_id, check_at) FROM stdin;
01a2d62c-0663-702c-8386-40f3caf03966	01a2d62b-fcca-7112-bb37-5f009d71c5f0	01a2d62c-0620-739f-883d-1963d770f26b	01a2d62c-063e-7049-b7ff-9adfd710ef85	01a2d62c-0657-7084-b967-139d5b0324bb	01a2d62c-0657-7084-b967-139d5b0324bb	1798893139500
\.


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.outbox (id, tenant_id, site_id, account_id, kind, share, recipient, sealed, attempts, created_at, due_at, sent_at) FROM stdin;
01a2d62c-014f-737a-8e8c-de4dd1b25351	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	01a2d62b-fcca-7112-bb37-5f009d71c5f0	01a2d62c-0123-70b0-af39-8d90ffb6438d	address_changed	owed	\\xf025b8a710d0d80db5151fab68a1ed6f	\N	1	1798889537871	\N	1798889537993
01a2d62c-01fa-70aa-a973-1709e0901855	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	01a2d62b-fcca-7112-bb37-5f009d71c5f0	01a2d62c-013e-707d-be59-96eb3ff96331	code	tenant	\\x345307e40905b9b7aa7c84f09efd6556	\N	1	1798889538042	\N	1798889538504
01a2d62c-03d3-7603-9752-123b498de8ac	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	\N	\N	member_invitation	tenant	\\x76ff57f07cb382d3c0661aba633a6806	\N	1	1798889538515	\N	1798889539015
01a2d62c-068c-76a6-8ff7-aa3c7aab6e67	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	01a2d62b-fcca-7112-bb37-5f009d71c5f0	\N	account.disabled	webhook	\\x01a2d62c0677778f9b88e6718eab3adf	\\x00000001406ae2a5662de5bd330478187577cc69eefa4db4c771a6b08904424ac6a3139e2a1f7bd233d64fbc1c5dd088fc60d0f427a8c314418e2d5b3c6c045aa119d5de5ee0a5c5b7b33a211e4d200049189483d213a00406f616b35b47c85055d0361c1ae26bce8bd3b1483719e072760a9d9fcf853d502a656e0e1b925acbe88e1b86c80a596a2cf2daf94f6465592b5b2106416b6ba17f76536ab7cc55cae3be4e4a890951a1449710ae22aacd87ff611c433f389e142abeb8e6e93bd5527a13ff91d230	1	1798889539212	1798889541500	\N
01a2d62c-0617-7444-ab54-1427e7aeea52	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	01a2d62b-fcca-7112-bb37-5f009d71c5f0	\N	invitation	tenant	\\x673cacab2f846607709ce138634c0788	\\x00000001c6673c1ae812aed04b77a93ade5ca3bc920a9a3db015a5f2beb8942e827de8884752c50a17a91089523ba5c623b52ce7f202b6428cf91a204b25732ad44168ee57b078dfc2123a42955840f266cc0c7d45bf588ecb60d917feb4ab49f509323dcc0d52e7e4a014796e74400de79d552f34650d957090bbbd3d2b4fd8ea502213ee85c5de6336af486dfa0cd851b732642cf1f44bed1b0df1ad58355683801ccf8075d7677581e0d1f005534e802b3a09462e29248308ce171fdd35c2e7a89e78cd5c82b75ee0d69fef9497946dd43f056a4827f334c62337fb37d7b43f49f29dda352670a6227da159617b1a232bbbc4132764be82e7e188990cc4bd1a220c6454664a6c8720d21614cf57b8983d1067f0da69120932fad2b5639ca1e458615183629e99cc676b3f1b92109c65db1f086dc3f1a575ce8184ed66211471504eb3557d8926b8c55c19d33836d78f2cf4280ad617b48614099d911afc450961228acb58fe9f0a320ba484c58266ba8b932cb99c32b96642af8d71b1a3db13eecea6faa8499aed9f2561b4ea04e426e0ff4e2d62fa11ba958f11a5af02365d5099198b84fdef2637004108e52495760912c3b0778b17265e910507c7544f495d6979efeba72f6b429e1a94ca0e8c52f2f12ef8d0b6c3051def86912162bf91adcc8ee00274437efc13fdd328cb2fc480ef5755285f68b1c8d6c525db61e8417270f0859eb492b1368df54ab97b7f501e4b1b21e4c2bc14e4808915b7e93e2339b5f23e29f72b89cd83169be9d9316a12a4ad98728938ae4f105b30b8f19887166aa589ede66bbad8ce25edd61858b66b6baa2714258b6b46724cc451c0ae5de853781c98b3bbf5eec4553876469c77ba3bfc1ea75f09d70eca14a57a179e8d82771a05dd7a13f9ab3b4b27a79c025c28435fbbf39c6fb611b8639ab186957231207cf77349b5e9a0c14001326961c58761c6182a42038495d22de70349c670ccfa752a1f23c52e8c7daec4834d3edf73636ecdbb28fa3cfabd76a61a9e0db27d6ede57526be808a5a7ecaea5f72635d817caf73c93895dea34aff0ec5deec9b4216a2bef77b16f4b618f2dc927de3b26c88706ef99ac61491822b231f2b9fee56a1a0ab00f8c816e53bb58ed0b50ff2b01e31959b0f2c26664a363dc99cce409a61230d61d4e056d568c07a61cbec6db2c64959902ec9d8251ab2beb091cdf65b1c963ecf3b016be26e9eb32605451bf5237d73a516b6d33e9f355509789ddbadbd1690201b1fae3670a9b8b51d153be3ecfb4c9c38c08729c4e256b41221149f5fe3711957f8ed5081de5788c87b477f6836a91e07dbb10e7bd083fd70afeff8949cec53220e5228104331d7b2f796d5cc5e7b7030a6c04fda16eae57e440e6405c32f94658a7b7e8d42be2ab1d9135c3bf3c0f8a859a5475a97eb821fd6162dcd4cb6f523611907829e46158f0038586a63b4d19373b57ca875dd5fded785b1492dde3b23acb0c2f8b4e7f9d8c7371c8a3cd3f9d9f658b93b09126fc7373b577e15a6131f946ac72d5ae4efa76916b6fa1ada4edc90ee3e369d2893bf0c95a313406e547fb0da1c5df5965285d4053fbca89310518de111e346a966ec73ff261d61f0e8c2c26edd425ec5fe50a877b2e8a03c137146e759eeb177f46ea1d4438c741eb3c1b090e2f9027b2de3fe8e9f61f6cba38b20bc4ad9454f07a9a3b41bd86a6825699e8856a87ca467d3be4c95e5a2840a4d414a03716f4c92d949332a17f70da571ff4c0d1a392012a3922ca038608f0d91679516da250e38153150f0ec03573a99c83ff814babeba4659d6bd148657b8f259b473516c050022e2422e56f09a12854d4058e2b3b40c684427b9050dd56c9a0ecf02f4226065948a25c9e82d80e2bc4e4c20ebccb338fef581e2a752e59f0779d60caa10b175b728ad2ce6aa716476ce572429e8144f80f993bbaf08081abcc9834a90e2e5b1ab722734f11ef7d446a4132f03719ca11acf9b1606e00d2b2d9776be5a1e9a714259ba258122dd52dfbbdd3628b48fac1f8fc0beac1c000261e8f1ec79090e8e72d8970133847844ddcc6eaadcfcb5d7394e7d7c292a32ca02c803f82a4a8501d5561b62b06711db80f07dee36f51eca0db5daab6d3ff6787b9e49bef0d2fe5d761b22e326cdb914b9b2b5dcd73d02e1c886368bc11c95e50f63820797693236591f9f295b59732f059ec4bd51f2d56ea4200c5a72cf424759a5f9f6e28b3647bfec01ce1061e6e1809c04379e431cc8731ffa047b437c914dfb30c6dd5c8b66c5a7a89d88ee5afd3764b75925e212e6a47ced854acf33e938a5a371e3b2fae1a0489b4c5668722bcd31d67dc3e013ccf4c20b2cc6fd14ad82564b6ba356c5a095b748f5db66a0cfa9cc936b88c4abee29f33ff139173254d6e426115b7	1	1798889539095	1798889541528	\N
\.


--
-- Data for Name: people; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.people (account_id, site_id, sealed, email_hash, email_verified, external_id, groups, warned_at, warned_days) FROM stdin;
01a2d62c-0123-70b0-af39-8d90ffb6438d	01a2d62b-fcca-7112-bb37-5f009d71c5f0	\\x00000001f819107d537044b7d72672a85001ff74c57743ab8e8c0f76cf0a431339cd307a0dc8b6486b8a1b90d199d14c8a106739219b26dd6fa04852b05ebaf9aaa2fee08ae16498c193e59296a95fed2f04500673fa94319981bbdbf245104156abe6f209d9e50bf92ad73a5af8acffde8647970ba93bf81b3c4bac7870a585	\\x0a1677393e7b548cbc283083aff84498509b06bb12031c6db36c4e51f6f2cec5	t	crm 7	["staff"]	\N	\N
01a2d62c-013e-707d-be59-96eb3ff96331	01a2d62b-fcca-7112-bb37-5f009d71c5f0	\\x00000001e2e077c047a5f800cbd4b0f5a352046570dc22b1845bf1e54573ef5d8eec48b28b451971badba7a2d4c32357ab6360c2dce64d968602a35bcf493f6e6fa15fe50934ab8e8864425b6bae913bbccf04d1c10392f6fa5772f941da8406b2754a09b690d741abcf5473bb1b8e8f84c4a0b8d438c6fc0a730a34118a5d1c7e889eb4056428176f3595e8482042d4f563cda775d2d6ad9e18fa3c2ebd9806e901a51f99e9f214bc7ff4f5339e2dbb92008058c2cf7d301f8e4814256fb889e965b1667584b5125e72bfc4c24a3e9099fa5208d51af3f12a5132979ae6b45e6036e16b0949143cf4c0c019d13ef351b7979b9363fc0d1e97	\N	f	\N	[]	\N	\N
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
m0001_core	1798889536
m0002_console	1798889536
m0003_oidc	1798889536
m0004_vault	1798889536
m0005_safekeeping	1798889536
m0006_unlockers	1798889536
m0007_branding	1798889536
m0008_people	1798889536
m0009_applications	1798889536
\.


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sessions (id, account_id, created_at, expires_at, key_id, device_id) FROM stdin;
01a2d62b-feac-75ef-b47e-44ebb1dbcd4b	01a2d62b-fea3-71c5-b235-5664b687d8de	1798889537196	1798918338000	1	6c9692e5-0850-4a54-b558-0eb5755e624c
01a2d62b-ff58-73bb-8427-cafdbdffc21c	01a2d62b-ff47-737b-8400-0b1464be26a2	1798889537368	1798918338000	1	7e9329ce-38e2-435d-930b-eecc814b1564
01a2d62c-012a-769b-b457-cedccc653ae4	01a2d62c-0123-70b0-af39-8d90ffb6438d	1798889537834	1798918338000	1	2a68dedf-69c1-4696-9d4e-034116fddf6b
01a2d62c-0146-7683-b78d-cae2bddb54e2	01a2d62c-013e-707d-be59-96eb3ff96331	1798889537862	1798918338000	1	76ef766d-053d-4a53-bbfc-711eeb631c79
01a2d62c-0647-7514-96b2-4a3d87de70e7	01a2d62c-063e-7049-b7ff-9adfd710ef85	1798889539143	1798918340000	1	8d2ac2a2-e046-44cf-9a58-49f63ace85f4
01a2d62c-0657-7084-b967-139d5b0324bb	01a2d62c-063e-7049-b7ff-9adfd710ef85	1798889539159	1798918340000	1	b23b4b1f-67d3-47da-8244-f67a28b64fe5
01a2d62c-07dd-749e-b137-1f5cb621b3e6	01a2d62c-07d4-7607-bf40-d9edd15d6639	1798889539549	1798918340000	1	8b157658-d013-478b-9693-a22a3ef04b81
01a2d62c-0ca9-7710-b970-f2be27a988f5	01a2d62c-0ca3-7792-9750-923ca542b6f6	1798889540777	1798918341000	1	381b1102-35a6-4c1a-92e9-1315074d81ac
01a2d62c-0cb0-76fa-84a7-5abe5432acfc	01a2d62c-0ca3-7792-9750-923ca542b6f6	1798889540784	1798918341000	1	c21b2be0-44f5-4664-b4fd-8ef77d5e7c4c
01a2d62c-0cec-71f8-bd6d-628cd293572f	01a2d62c-0cba-742d-b9ee-a762e3dcfa77	1798889540844	1798918341000	1	917a7c9b-04d5-4373-aebf-12c42abed435
01a2d62c-0cff-741a-8e33-c940ee1ead99	01a2d62c-0ca3-7792-9750-923ca542b6f6	1798889540863	1798918341000	1	39b0e3fe-7d78-4819-a4a4-75fcd9536c12
01a2d62c-0d26-7671-9402-42ecaea334d4	01a2d62c-0d20-76f4-9626-569b7f7b660d	1798889540902	1798918341000	1	e40af08a-4a8b-411c-a775-d07a89a45663
\.


--
-- Data for Name: site_logos; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.site_logos (site_id, png) FROM stdin;
01a2d62b-fcca-7112-bb37-5f009d71c5f0	\\x89504e470d0a1a0a0000000d49484452000000a0000000500802000000113fe963000000924944415478daedd1410d000008c43042f0afeb64618217e924ac93d2e7da02c0022cc0022cc0022cc080055880055880055880010bb0000bb0000bb0000b3060011660011660011660c0022cc0022cc0022cc0800558800558800558800518b0000bb0000bb0000b3060011660011660011660c0022cc0022cc0022cc0020c58800558800558800518b0000bb0000bb0ae5ac9b2016bf681c8970000000049454e44ae426082
\.


--
-- Data for Name: sites; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sites (id, tenant_id, name, origins, policy, check_provider, generation, next_rotation_at, created_at, pending_key, deleted_at, colour, logo_hash) FROM stdin;
01a2d62b-fcca-7112-bb37-5f009d71c5f0	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	Shop 9ae69a9c-19e0-46b6-980b-707a4fcdbbf5	["https://shop.example"]	{"rotation_interval_days":30,"max_keys":12,"max_active_keys":3,"auto_reinstate":true,"session_lifetime_seconds":28800,"hosted_login":true,"open_signup":true,"password_login":true,"bind_sessions":false,"human_check_probability":1e-12,"email":"off","recovery":"email","account_page":false,"self_delete":false,"guard":{"max_trust":5,"work_after_failures":3,"work_bits":16,"max_work_bits":22,"wait_after_failures":10,"max_wait_minutes":60,"address_failure_limit":60}}	\N	2	1801481540972	1798889536714	\N	\N	#a2400f	2e22804fe141460fe9e552e38361c999
\.


--
-- Data for Name: spent; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.spent (id) FROM stdin;
\\x000001a2d6309288690d2439232a394938f90488f3005259
\\x000001a2d6309333e646d3bb0b4577a6982bc84cf24ab85a
\\x000001a2d630949779bafeb0dc1601972a61cc33885aa97a
\\x000001a2d63095067f8f10b5b5f741d53161f8db9b7f739e
\\x000001a2d63095215938d4e41357affa3ff5ed889561a046
\\x000001a2d6309a2148cab1a0997120c2ffff78a3ecab1d12
\\x000001a2d6309a3240eb540f6bfe67f23a62f66d4ecc1812
\\x000001a2d6309a6191a38c36a0be2fe3276a3819df6add38
\\x000001a2d6309bb88667789718feef89a9b022e103deadd4
\\x000001a2d6309d408199d8a75266f01af0a5848a978e6f5d
\\x000001a2d6309e4a91fef1f42ad6360fa9bdd27090346cb4
\\x000001a2d6309ffce8f81fb29179776d6adc6343b3c69af2
\\x000001a2d630a0222e895a00ad222ce910594c1e220a8528
\\x000001a2d630a085543a4f5372bff638bf08a9296ca61f70
\\x000001a2d630a08d7c8c0f90598685be22b8128b1f5f10d9
\\x000001a2d630a09287e5e7f873351237c49fe75080097425
\\x000001a2d630a0bb1fdbac5d18f2995f9968e454b14d4734
\\x000001a2d630a0da66c4064cc72b9bd13529f52acf330b92
\\x000001a2d630a102fec186ceae6a46e8a9eaa724e773e3f4
\.


--
-- Data for Name: statistics; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.statistics (site_id, hour, logins, failures, renewals) FROM stdin;
01a2d62b-fcca-7112-bb37-5f009d71c5f0	499691	14	0	0
\.


--
-- Data for Name: tenants; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tenants (id, name, created_at, deleted_at) FROM stdin;
01a2d62b-fbf4-74f0-9b2c-f5708abe39be	Tenant b17184a2-97e8-42d1-8918-580c9c26a8ae	1798889536500	\N
\.


--
-- Data for Name: tokens; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tokens (id, tenant_id, name, digest, created_at) FROM stdin;
01a2d62b-fb51-714c-9493-152f3856a873	\N	first operator token	\\x888fc56a7a47a2904c5364d687e8bdaa00cfe355ba62d371477b631ef010b217	1798889536288
01a2d62b-fcc4-77ed-8526-d032ab704fdb	01a2d62b-fbf4-74f0-9b2c-f5708abe39be	tests	\\xa44112a21269e443d710f3d6b3894a0db24c6a43e3186b18990a1d726435da76	1798889536707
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
2b2175ba-8efa-bec8-9e33-9602acea8864	dc8d6155-d9c9-3ff8-971c-3430d727e4e9
7a116aab-7789-514f-c151-5ea8ebbf91e9	dc8d6155-d9c9-3ff8-971c-3430d727e4e9
ff81f35e-3ffa-37e6-a374-9432a04ad239	dc8d6155-d9c9-3ff8-971c-3430d727e4e9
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
08c48c06-05b7-4e84-87a1-463e6c4f441e	e13ba204-3a7a-9d64-ad10-7862a02a93eb	1	1798848000000	\\x000000010659c390b12fe057283eb460618a5f9ed55706765f01b64bac6a4549b88428df1403e4950e07f37598a797e0259279f7b655f8f2a6d847b78094826789766b61267db23d6eb6a6d57f9f5b42db7726d7f4276806a9378c11649d88bfa59cba476d0b7d4dc3129707509d31aeaba5d3ea65a0cb33aaf3f770d29792f0e90681f241eb11781e8753334d3ea0159514ef437302fdcba40256b519474d909681bd6385057f073d9efd0f4c57ac357553d52cc54ec142b4375bef09c63485f70eb9998bcc08c4ec16f1daa15678c4878559dc77ae4a059ce0e7b680f9006818fd7a548f395e1393a747fa801b63739a60f1f9c7b562d6600b79c3584389f947fb5299103e9ea1a8c2aa01bdcc5d8d8f978b1710a7728e1d87e22e0903e30326866a3ec9267dca0ded95b3c753c6a40a66ac6395b504f458bfb6a0531f73083e35cd588afcea9fa025220e11604facff054fb57f767768d439ed4cbbddb6cc18b6f5b721e69ac74f992e8a190a39b2882abf1008bb9eaa522abe3766bb4454014adc7bbfc3d3b15b5080941b2003fa66a42e6f2e98e5f7f4d1b4e0f92ef857de8e340910292b680af5b3a028548edbeb3a2f8222e845b0ff133559385d68ce3fbf2c745230e6474d9ee89468b912c590cc76d5f89b5e3c4c5bf0b15b1f177f394a99c4a691d42ea8871f340f3e0d72f57ac4088370259de3b174a719bf9466d8150f34274698c6886dde799459c2f1571ba086232b54bc2cf1fb6178a3d3915190c5043dd1ef19ecb5862a5186927dafdc4b86028e6dcb065e1a31a08533939bf1bc3ed57aab170d605626254528562cd2e09fe49b5edad8e142997be4eb4fb6f26fd2ab3607ad961eae9eaf78079e7680fd87ad42f9f3e112cd7bbb8480df299e1cda3afe7ddc3e8ec6bafa65807ea09474213126cf1054c2b024a53db53d5150b833f22cfbdfea3a454bdbd7df51160b4b7d898e9ab0b43374c87efa624e5724ce774bcb1996f3b4fa540aee3e434e008309e37259ee713f1936fa77dd7a93e4ed2bc267036c1ce28ec1d1da7ba4511b3e2b1a19e413a496c1122ffc783d639be0d821b408000858bacc218c6c18fa2d2b24c06904a349bc0efb4808bec424e15a338b0bf2c3cb3361763beac0f175c325dfc39921ff246e74bfcdee80413a8fd78894b992e150fd256a3ea1dbf3efa7575d675ecc9bac813a5d6a47725504a90dd1e29b9838b824fbaffb928e6eb5877f76621cc8d76aff5bb2696cbd784818ec7c36d028d8def95bc1aaa6701fc014cec6a753338b258ca60a50aa7dbfaf3c5f9e0136fe2bbca61b99f30388f47000bad0cbccf67e4b61c47d12daa1abaf9835e487bf47c010c3bb2a7e290501e6ec801428f4cf8c446d11742a20fa109bb4914d295994ad7ef63ddb898348f9b836d1a3382d163114f5658edc1a815e2fba8358179dc0dddd86a15358fa1a79ba2096e2caef8d6487ef935d084f29b0b58ab92dd9810dfafc768b94b355f15c7c5edb59447faacb35700ad6a3e54fc3bb029ef6dd17b500c7972367cdd3f7a42e518f0346602b08d881c4b76bfb7aa93dbe1e03c651d2ff242ff5944b7cd23e3fb77424c97dd50218081e778d1d2782e531720bdbae9b859d11a612cdfcbf1286bc0a728468b9e9058759af87a5b6c1eb92c048cd396eacf1fad69d9d6f5b9cd90a991bbf287c5a3e49d980b68ee1c992835e1c23e6335adfadb2d9b43d79940521dc7718a491ae52aa6e2917e9bc3f37fc13dd86adbeacf6b29dfc45d48435baaf99e143477007860d0829beb9b0265fecf8f2dc3253cb9bbf201068d4de410ff2a3767a5335fd123483ed831eeae73225be6170194e8c5b46a88ad77efe8aebd300f73ef37b214bf3797312b8a382692f4646351c2bf13c550d84ea0165e7b598dcb95262f6e37ae216caac55ff910759cda078ca8862eaa20fdf7bdc7d07edb138b339160089a50b32f1121cff18cc1fb2a818046181fab3f351cc8483f082059ad0bf707427f7cf15fdadd3ebae5cf67f47c97a5c6514ca35b6cae73538431ac6b0f7b8aaac260c2545132e074e9d55c2245917b0606fc8a18e63e28429b6cba78f75a371a07748321438d4d96eb5bd0cfd9e6fcec17a3e020811146006e965196447da859d1a0e1f052477c33e37ed0b28ec2353d434da9ce9a1e841f3640a1cf3d47a5b11c94a04e265d3d7962cea27dfa61fc9260a5d843fcd1670490920ed72563f2270b7412bf942263fb47318928b508b6880582a97e77e85592c38
e2225496-fde9-4d93-8fc2-ce3bf018d8cd	dc8d6155-d9c9-3ff8-971c-3430d727e4e9	3	1798848000000	\\x0000000111a3f59ed10c3da060894964723e3d053fd99c1e67558b17b8b680c5f3801f96bb23fe41ca2aeba656ceca1447f1776fa1d89672424dddc1182a32c9410a129e3ae545478d2a58dee55d975f0586dfdb80e47316b56fa9c61246e9fca2790976aaa9a71251153ad17f36a4f7a137fbc79869cc307b73d6fc5b44a62eb8cedcd12c87bf1b67f91b389b1dc44b2e0832b6d553dce12d71eb713fe2050b4c75db2e4d3ba1260bd626fc88bd7963a960a3f231971c287893639789145448bb8a5bf23bd50080d56473cc9a334c5d54ef1bdebf4bbcd53c75ca52130e94178f18946481a1fc7d3d0380dd330c3c5ec7377206b88f3d5023fa1f4e58851c14d7e60e3f7c0fde01edb8f18ea87e1adc037bbf42b94957c005d95e946b65eabec2b585431a84aa09d0e9c804438fdbda2a250dd1296e2e95d310309723b69b50389d28c061683d7fb7a190275ceebd40715d674759c1b30e40fd163b2d4094bd9584ffd374f4c3a0e32b2503dea0aa77eb88386196a7d7039f1b3a7ab1b12e63259d3fdc280342b4fa713713e9bef782440a898f7dc6c29f57d8c8e7efa8326e5fa2494e89785be52a71eb98582288f469e42e77d2343b92bcf643feaff924eb5a84dcee3356515b1b3558016d1a6b9eba287adddf4c1bbab947cdea9b03a9e4500ced5a0ef052aaef1d5cf12809b1759afe001771205862e7331ede65df27105695f07fd0eae7c97f454d504e86bdea6dce7b253cfccc88ad4803ce0f88948b1fe04fe9d92a083c9a6b1342f02ac38cb2365a4fe434708bc12180d3ad7ca1836c7566f0ca79b9ef983105536bf936ff8d0d83336481c15e5cca985d945501256d63584f889308c0812ba7de13151bd4c8de2ac942ab209fcf76b40de80a1f49b861d78805d82de5411b3ff605ab2877c9ad537a6e3856cb985dd4d0e30c7197bad086b2251fae7ef754f35e97fcca248cc5a44a4e5abfcca3b36c1be980b6d61f0c7589cfb9715557b50588dc278de6546bed22839b8e510ce40667076ba286075352a334a0b658de823e1c22a299cfc8a7f288b1f86df869c5eb65008e5952821d1929d0da83e668a57819a4cb3022735a475bc14a1729512ca863959fce66befb7ff0c0fe3d7ac8ffc7018143a7931b75b0859e556f152d47abdd5bc8699a44a8b35653222fd42d0ecefe6da6f87a7485d1df3d4752604b04addcfbd9a89c88c3ad3014db49a96c9edd9f5990f62866904535d970e1832f2de030320ba888426a14322303d2eb2f96c89571084d521f8eb333de1e9fd0f5372217fe865ee8d490bddb78fd47371cc676f0f648e18cd0e38dd44bfed031d138439f3b01a2ee6147178b8073143810698339269e0ec85ccc4718c856015f17679ba493d27576857af85d6f967a6ed0c7847aba6e8757f3dad230dc52c7effa22b582ce8085c55ca1eb37f5987da52e02402a081cbbad24fe3d199745c9cafb636b91888905605b58c2ee6a2b47a6b46f2f31d44155845e87594a119aabf8f440da4e1db1f512fa5d8f7be1a18867de1f38050f2c7336388189a7ada9f68422e4cccb559c59adc5f731e36c3831a0ccecadceed73de5dbeab276bb327f2deb4f421d717b44a7cba0443da9550750885b29a39bd87ee31db14000af5d6e6b5238d85aa8e723fb333bf19c0ccc573890b3ca44f96e33951088cacaa58062b1b9e4da8f6b443def83b0b3f797d0565c6fbce211294d1bebd0a10acde55057b444cdb88215bed3341c2704aa23d784d1f386c67aa51b17db703de91a5b2a946662fd3de9b9ee2f1ab4a21aee05128ebc88aa3425e5c5f44603c1af7a76e08cb44ee94d7ca18ff7ff0106ef409748998c76f02b799849462b87f2179318c2a70bb6502f4f3aa1bd3c241059a5b0d44728b64887da11c504553cda682ed850d6c9e5d764fa0cd787446ddafa15b6df5fb82cba8e376cebbe8f187ca21a808a89cf2af7bb96df8065bd91259d3a6c25b34b0d1e04a7572bd5d5d2b9014d9ad32a65e8605aa9a7a92ff2e9461360b9dda6416c9d79bac480b38a93791f28622118127f3db701ae27ee275c3a0f4597cca9704b3933acf0b30a312eabe2f09d58d150437808af0338cea10aa376d88e400fe2d7de3123843f7bf0a552bc4a2eb3dbee24b436632f07a39c334d1bdf34a9cbcacab8be79345bad1f59fca329aef588d6f02ab077dec3c53c98ba6ea47f90de58340ab508c28d35ead601e50cd62e8acbe38a43921aa2a02082abde18fff25cb39650f605bed9009a6d4c65b5ad87ba59d8d2cd04df5705f6f0e66daaf1a678ba9d8fa0ff3b16c7b20f2b46530d8e5051b652836f0fa9bb215e96199ff6eada77fa11a1e3341fbae63f7db78b2d6d12dd18051f9043a75fe776040fccb7cb40e4d725e1b84dc5af9f6723c08349a699c23d5a61ea1b23fa3ea9c3f4ced6cac77a617b6bf4c91c43580eaedddb9debc013b6efa4f9bdfdcc370ba0786d1527b24516434089c43c0967d669ad5930683f9222c573f54743d8ff89e1620a70b5ad5665e441b2db2a7c3cae2427ed0dae033865ffbb29a778df33375ff24e99b0bed5c652809aedde05d98c202effaaff77804136beddcfc1aff5911545515d061213fc423391162528f3713522bee12eaf3f5754aa22eb507d7d825a2934999fddc55975a2ba2e881722f9572c4de2f5117390bfa3e5749a082b8a72358a4930f713b91d2262addcef1b07047194327a0cdd5dd96d86155ae110727799431daa807a9eec2c93d7db3e8abcf2cf32fddb41a02d9e43123ea8fa72e6de8d4a046dcd406dce0c8ab41c5924d2a19747b61605efe7732dcba728b1ddd2794340059da07abcd5efab9d9c73422c45bc4961a8269a096c0a596ae2248ee7ae05b8ea8424228e12b77e5463bf591dffd5d1a500759d2be3cbe92b5983bc7738863adcf40a4f225b3f15702f2d96465ebf83391ad37c49de130fdf4c232c7e25965cefe18da1bafe081414c11403063a6f91b8029994388fb588f310687d125e3659a4336f534d6807a2613fa42f53305510ef632df4d8688263e8d0defbfbeb3a9c8179d7f8bfc88c56202e7b85809daacba59164258baf2b2472a2c3686e65307516f6b94fc396beb9fd0b54f8a5e3571564bef4190e370255ae5360144fa1fbd107343f8c5b40136bb88465c6a76df93d78a47f3aa497688bdb9f355b677944351e5f1ee13edde045980f7da12edc6e842229d258184bad4212920d913
a343da8b-734a-4c7e-9252-14aa9e331ae6	dc8d6155-d9c9-3ff8-971c-3430d727e4e9	4	1798848000000	\\x00000001434e7c74fce005603173edf89920fd82f2117b5fcaafbe77e4c71bc7262b6df9ca96abe39c13eacb34d05091caf202a11379166b2d8e03e740cf72df3a7b734aec4e866b5892350209d601e623cee1950b73cea5e5d04e632d95781aa2ad5677de311866be0e49f845d4c626077c393006486d38e8e3b8887ead80f178ec8ee0897b3d1d1ebe348beb1ca82f6b00d119aa0cee3a6630f61b97fcb7e7618bd24ca83903d61a515b95858a6df02b980ad079ea604a4245c90566b80702f06bdca33aa50d934a349312756fea81d9020e76ec9160e55764c15df7977978e99fc68b248234e15bcd04703240b31f24b4b7e7854d8a304802ce762eb9c22ff8510796be9b0eeab65aa51437999586de58b423301f86690afde8c14e88372e9b3a1282a52a9fb190abe1dd203e027108faa5a68156fb03c2363ca5955d7ea0ae5a87cd70707175f2cd1d602bb7e5da8a85bc528fe84e5267ac371af2a8ed8d048ee646041580381c9564194c4ff5f281b9983b21160dcd622111c798da42dedd35f8ff7e3c6e8da04163145274a0828c01b2c03264fa9acd9f3a64d5c3c731cd3b375982b808fb0a97039891a7a0d863b91b2876c95fe543f9c4bb9f82caef28702184acdf217ef041dd4457a5e0f3aa7ec7c0e69467140e1172755efa432bedb15834bda20d4d716fbff31f13b3b367c5114e9de752227c36e32b7a8d0365700dfbd73fcaee939e81e118c8cdc945fc612d7e6cd1c0357e08f8254723209600e3a96262b8642a0cb74c41055d253352e850077c97a02d03203f40807e1c9091a6a26a990924e125d4d56d4f2884e6d61375567da22ea01d048a7128b0425d75a1081ff800491dbe47982d732afb877dd618dcc9f692b3bd5822ea157079905750081a81032a9225f682a308beea59aa6376b600e9389c23a21c5df29f5a242977a76db5c8e72e763470efb33937de6a4b6c42d5c39d86ab677737c4dc3dbddb8772ea1c33ef47334dc7e63bdfb2da269da676c040231fe9ee7bb1cf2a86489c141c66be02de0fe8ab18de495d6b348a3e5f4ac6af596c2f4c8691f6bc4cf2251292999290c2edfb999bca8b8c3003ef6ee8d3f0bb185bd0c72020ed11d18aa823ac8e85bf006fe05397a3788860917a120649b86faa4163d0e7979d98b63a853c177d512c37e06b34366fb93a7243eb1fce4e12883f19ea119ae27b405a06f812b15b7bb0e0474047ee447ce87f65770d916e776cdba4560cbc5e0dc808d5bb2b79788d0aa6f7fef54a1c383b6dabc83ae1f147a70b26f2d0c15224999bec732ae98a0dbbb79f60008043f0e8d7cf93f6a678599d9121e421e1af913bad68fac092bc5caad8bb25a728cec969ed946ef716b84eb902a0cabe609081830a1914e9a5c4632aec41eadd33619da3375961a906bddf3f38bf00b0616ce00863eaea5f1c4296ab12c8ee30c1274ee580c6d002b8e09c48b17e20fd0de9ac0c5a682dbc3c6cc9773c8c36cee97c7296d9eee798404004c3c4af90997fd9f0ab8e0b4996ad00e32c535224f0f16dd8f380746685cfd650b8ef4eb2c80c6c1e82797f061aa6f003e45668e02db870c88e57a2a89539c36f08faa3651978908d67c3ed8e06fd27d8c447bf8dd013ab352da129af6f09ee1ab1619c5217526f6ac8190e6e79e7d627a66e820110d781554d4aa6ed61e54c20006208db1488b3bb745d1005457705eb8894d7f297d6f35cd1e601481bfc5bb552464de1a59e1ea82c18fe8b1b5202593a237d37e78a39835a2e85c9e18a032fcf87d491d93346cc79b30d902fd348b0452a379d0d3a347d04498e27b8864443c1b7584d942cb3075a92d40a8c3d98d5381b52fe9fbf0ec4d99b6595194a2780bb29ccfe712d233acf3e1128f4b7cdd9e87cddbf98e6e91d696bf28cb473e57b727cd3274585887f32cec6e60098194e55c0f7928c8fd24e61f3c1f8cffa77bf437d8fce2ca808fb3524a089799b65f7edcc7da43035301b565c5dc59aaba949d1743961cd206b7c4ecde27a6c981b9f09b074178a779bda328ddf9722cb68dc2381fb7050cd2d3c138718a88c3592371d9b648105d312dc9d8cc6dc65bac5bb47599383d6fbcd7cf60bb52ffa62c3cc8987f7d3a435955a9867e2b220cc6713647946393ba23eb4bea534769b027fe44490df2ddf5ffd3926ce7710f1df84821370cfb4c9731b9aff654e5b0a59fda8f59be6e4cf699afbe9d0c427056a7e53e6c940fb1710423efd5fd39b9ab001e5109595d8541f21c53bbc1b314aa62ffccd484c634e3fc85eddb2d9b985b99fc4d08cffa53060d9e4be71dde62d1f5e9c7201a7a9a34366d477b62794c2851ebf26821961aab5d7f807bf0f3705a38bc969b172afa03ba9d06a19f49c6d32ef311ddcdaf2eec1884182f2dbc71557e5387a43cafdb9b1c91deea02b26bbeff72e6314baf470a9e1884eae97eeaa0d83d6687982ec5888de2babd55d0664c58a399d6afe19da5a63fd0f794334678308ef1e2ae6475641574353cc37292d5de59a81f87c75ce0c4181c7f9fbfc5319e7fbd4143276eb68e4415a561ad9e7a851098160a46eca567ce4fbeed2804c5893de81f71aee3596c571a46119ea0ad214d57a1a4dbef77284b1e53ebf7eb19c70b1e19ad867093e2239c66b9b78b916edd16a53c240c3551337f33b1f2cdb1ac044e14b23b23f019bd3c941e651b7cce1f22fb650817d84408d0336f52bebe407db461cc99d505bc58aef7d0d6d9b5aad2f24585253d216361bbc34726013147d3ac25ad95cc13bb3ee1aff90afe1c6134cfff9ec7b4c2c49687e2e5882604d26096f80ddfe908d7939a728eb54fa2e011cc39c0a1049fca61174687e0de9f7d5b8cb7e3010c111669d991fb82397f7dba692145ff77f241849bf8b68a8649f1b46ae18fb2ef2b032b07a21a2520ccedb6d9625ef5138e08df7e87141b8b531b40de989d707ccba58788b962f49a138948f3997d8ff76cd7c88e47aca6fb0ca7b65f1e04cc8276e86505393dafb8bd3aa06d8e5ca321e2fc8d1573decddd12ee455717b7d421001a76534755c914c5d8d1ceb84180609accbdad3d1b0fbfa3dd400ff02334110e53028d4a29c25439567c5fe3bcb487c89194db584bb80446f9d4e56cd65ffdb3435738eb110ddc7ab02bb741a6020dce7c1b1164b0be05353a02cfd1ffff883b0cb68b9360c4d638938bdef50bd18daf425d782094293ea8a7128f88d258e4dadfcbe5c5db596803744bcc36028c696ff348e6a54a63d3541f068ce27f58cd78aac4b461eac8afec68802d95610959f6b022abed3b7f3bcf5afac9468bda2f7ff14ce1880df8efd8928a8fcd597257700ec66f3295a110f7e45effd956aa4e75ee4045771f06ef564a129495becbc7e9cb73593484d849de0e968ab22d1c81e5cd501af0d61879a1fa07cf1ae2f3c388733fbf93d6a6ea6498c3398def00ff6bb12155474a69ef9e4f85fa8a213ca62bbf8907fa16432276625576a16cdbd96787ccfd557d42d9d5c14b7751daa34cc08b5290356a5a0a36709d266e5f6870bf811d088a5851d2eaf50013db7885770b565af3268ddbbd8e20c98c1686f754a36a81d157f2297dce38bbbc7eddef0265715c994e9bd6fcf831817e0cc5f0282d256ccc9726c119929ec1399efd14240d5362836601ebb408cc24a19353d7e3abac315fe3db2a2c03cba307ab2c96fbdbd5354cd1b0f92d8efc89331b0c95131475c0c776eacc571eb94669512d69748523702bd8b3efae01745dc4c55bb5e34aafdffc9d82307839e5ff1849603b04725c4464774f90901b2b09be25a7e21f6dd2e6110a3dbee96ac190160cb1b7b0f50dbf7ac8973dad0e8e44130dbb5aab1c0077ac49c1fafe636fe79720a1ed3e23a4b399b45c2a1665ae5006b924c0b0637a5e0ae448e125f991502b4f59058aac005d8b06b9b09aca698fb1dae295479fb6d713e8838121c5cf75a2b3f4a267c6a4b477d87984a776b6330634c425b62d5a6a96979f465f72f5429f99e5e5d98facb362c446a037ceeab58d507594b6fecd6147cd59e6c68b32bf7389adce65c711f622bc13c20a57b6575c6e86f4acf8de51859967644784880a7c889fd768c04f308c142c763941d361eb2c3138722ebbb91193df7baa7a59817e4a45ccc5b53f00fb4591968f5f97e87e8a9cf09ed5b875ad0a0f3a390df36f51f3505d034473841a96ff63fefba3da291af45b91bf84d7c8b6e1c0e21785e524b8d225e28ba26b30fba6e643b160ca0028872b10713fccb49343b00a58b276c62dd00a76c77fc05ad1a0ab851d15efd2a8b51c7e31c4e74c3ec934cd266c9c1eee74406d80ffca24e62b3d722e51702589efc5d1be071176acc08a1cff99fda6ca143119f74712990da04fda4103668f01b0f170aab738ccf169aeb0824cdab1c9423f8f5edc09c2bdc6532946d2dbdb93d6e620dded5fe61af14d1001c36968f6f9980df31d5022d4bc0c26d4df9159fe47d65099eb31733a2a3fcee15654ceb5a0c6b50205e7296175073f5c8f0b4683485e2bec0fa8be60649bf3ab400f47f3e4f17707e4f385848f4f823e263f5bf108fc061467a0f41bbd1ac5ed3cfea667e65e8c4b3e56c36b0d6100f5454c18579a1ffc2983247f9d9648526181b2b55c836f90920cab90ef20c5dc84e18ef84bac73b3e7c0299782a7a92dfe2fb9c143aa1875b6b1f6a75e483087ed13a5b972a2f1e072e5cced9e764787a78da42ade059b9ef654d85b5371b654bd1f92c3e8fd5
75b608bc-b6cd-40ff-8beb-cf2ed0670127	dc8d6155-d9c9-3ff8-971c-3430d727e4e9	5	1798848000000	\\x00000001fc0e0fb3e8595acde9558282bcb362146afdfec55aa400a8ec6441362ba53adbdc06f7c4269943ca76a9380ae99ff19082bf1bd0cb22191b5ee55acd93baf9d27ff889b58d436b3031f236b14bf57815ab9539f591a26e01d4b883dcd2769ccef4fe50cc8a2dc39f419c5273a9a72ff37f4c1dcb4e23cf04c0b3602d33c6cc54d46faa0891adc785dff5077d058c7416d02c6d3289e53d6562171593a70fd8800fee9c59c779fb00ef9b8074259ed83a28489ade8315577a7355a38f57ab402b0e0f987bdbad4b2fc03fc3a3522f0acff27736d4f5cc5b3d930b40f6db78209f9a41c57e4590b6ce03bcd264cff0a74aa1c4f0ea5a11f9bac5d6bcc854b7e3ece753816732dfd631caca201c51b03535087ca83240d6cec3d3ff98f2c7b2efcf5533f0e5ac47ef475688c7b2850065a80199a273633c1da255859cbedbec2f9af4a6bdc787603576d27e1028c5b23aa60a2b9d7763543a78a7d94673a00a5fce31b109f5bb50f2c5978545e81395fdb75dbfca14cba90d38c4001a4b637805bd8e61211c02885f0278e9f3b15c600240622f5e80ec6c0bbe91f46ef2be47852e268f500a4ef4594770cc93d94211a6eee316331deccbad990a23aa2bc31a7e95d0039f32af10b349b57201bdb064cd6d071691650194630c491e7497a9ac9e15280832820e70df1a1ea90be38d8cd4081b888efefc7947e7e6129ab38666e289d9b3980fe57d6351eff231997d936ee0152ea0a8e6d13ea7b8b45f25d534b0c3ceb485d103dc40b736b31ea7d6e4ccb93c09aee6418dc9e1aa4f17f0dd11827e4581fb1c8829b6d957c394a43b69d03be8161764ced0e0e87d89ab49f6d85f25ea5f5b5389a14ec318e8bd52bf18384f55198ef03a68e2f8aef0d5add46e084091dec0fd58b789f2c077e13890327b541666d2f7d70b6b41ab04431853234eab21fa8d1d86b8b7820e467241308c4b1ff6c5ba1d9019e97f4d5276c87bd3267a4eec428d9b8d0df073ab9b2de4a6746897633f2add97768b60ea743e4973f34ce120f5cca84fffd518d53339fda9e92fff45b3e17e21cd0ab106a06d5897408a411c0f7dcd836c2d14e7c91421cecb6c99b934b6c2411b7431e40f40ae588f04dff9ab51c310b1e0461a9cde6a224cffbe3dc985ec9a7ff8fb95ed4d4c60cc265f8d0be540cd02aed11ebf7be9049d85365c6eda975402acecca9396c5d8eec6fde1d0097a67edb2c66513737c24fd3242f71099169ae5cb9ac1cc96521678f3ebaf1d18795db5d082d5af738ba3638f3e814c0bacfe5b781c4cf7ca9b074bfe6508826796920cab6347e726c398b790e9835e652b1d3474358f887d6fb836e4d7b2b99a1c023a13e6a49ba2eaf92c59e09d586efbd68e10fc914a40dd1260f97d5f127440db58d68c2c10f79da4250c4afa6809e15b8611807f17ea2b2c6eb5723601bc0d73324d03fb7723637f983783b8aad46a037bcc5460437d76602441d35c68aa3cf6f52ae712986062159f770e50b1bd1f33a8a88853c0f5e9e9cbc533766649d2f49033f38aed3eadb97a35bc2f22b3507ef76ae0a6e5d986380cd2b30829d6c9615a8a3191ca836927cf8878a2048b3da7501632856784722e076bd8608a3ad556021c31ce17ec0f40976a63bd3cb0f2a045dc6bde234b36e6967302a447f489fb5b3dc6f01d8171e2e223aec7a036f16d7cc87ee5e75a8cecbba9bfab1b647c540371474407843d1d660ac0e5eb9a93d3e46a57268157b57f7e64192c9edaf265e1d6601f3e615ecace3190b37d901d28fc68e4ac76883ef551564d413facf6f88e006181e09ad77b38b80c6b7c895f10fd2a65b8a12e40d0f8001412505e8103d186826acbf3c17526ba29ef536d9dac90bad10a1e2a7ec2a73619a830eb460b0eb8b613cfbcd414944e10452a56e82fc9ede7caac8bcba35ac6a8badd190db299b0fcc0521899f471011baad04929072cf7cd3d8b2f4785e26f3407bf80ced3848b3ada04d11474b5daec62590cc4ee7ecbfab0510bf92a68c51eae4e05a4b71f6847269eb6697ab46f902301a81ac014c1996273d306a8b686d4811f15a230df4783bc2034a29cf0a03d3b6e4ad481a126e613f5d490ed98d16e7ca6c572cd12e390920202c961b121fad90902502859e08e24f9f81ef5599955886b78144cafa4f6a8b4605453c0fb50f26993cb6d1bdd938af4be75f951284b11ad1d9cf0da1e00b36db612495921a36714356288d3b5880012c7291faeb918e09d9cbe7bb970e22a6bc18526d63bae7a32ce09dc8fdaca041c76f81c65dd7480277ea4f0aaa830f28c1684e410f04408e7cbbfc963db139b5d5bd8ae9ff0e4599ea1dc3a0c2a653d82d8a29e5c3560913065c96afa5d6e42c39194ed44f590b685da4302496c7cc0a10e60b8ac85d27973a390bcfc5d9a3405bb62033623603578808a09a0a319c668e30e687c7c2c1052452f491b37a7b63dae641b1e7959bba7930e358551a0f437e34c573eb14b4cbfe9cd7860e8035b4ca318555901bf53671008dce568d3fe2aecff212acd5ebab7ac181e9250d20d2f7d31a11bacec726fb5f64a3957c032e4720896edbb6bba0d0b747426f2ee5aaafb70412e03091016b7cdf7551da3e361bb4d007a7948ce8f68bb6026a68908701321bacb943185a3981fa3635009791a35a31bdd51838a2613c13ac6f9da28624c8e2c3fe25822b3d3b14bd6903da959c6497189c0c0c061b703d51ceba9052452b247d444ede0f2ff92aca42e9522aec009b80f84d7c9d005c4ecd5a499c24c7bb15553b30b5a8e81072da1b430c3ddbb88e5aacb64d48633b1d2c3aa1414bf29a9d05a52af608e06ced53997b9a157597c97247771c7cb14410f806f721dcb793ca7e6b209051481125b9fef6c5d674c991da53f1e7e80150a0c130f1f3aa2965925e1091ae9849ea685165bd77661bd01c8425a9036393cada27c60b118116ca16c2a7556e0ac41623285609a9e7ed7e0a9328f9c0df9624158c33b87fe4bbda70d3b34168e09c6954d08fdc6e9ace359fc3c8be2bafb91bc81fef767c5c168a27aff6edd8f34f70f785c098b64d7ed2516ab5eab16746f779eeade514561c084ff56818297768650067ea9efbd741e0c6091a0b02c49f700790b47b632e4973bed237cf75a9d9ef566ae58b8fb462feb85366919e0670d55e85b39bde9e415f3f0aa77408a8d868af5c82924509176ebc5edcd541c2fe34181f43fb35593405d8209ca2b2146f0625acbcab3297ef7f1272a0941315787ad63ac378c3b88c46cdd388ab6211a581799464aa789aeacca7a97e9e0d1b75f84bcfbcb38cc1aa8067c5b207887acb7d45a3c874d4b9725ce869ec2c160754ee3c61fdb302d6976eb67130b95eda8113137ab00c5fd02b2834a7de4d8b9681c8da9a7f601e03faf98dad1f0a559833832e148e1d9ecc2840b073a73c19537e00513868a33ab73750211fc582a427e173c84c6fedb7aa5ded7ce5a8bc10550cf6f1908de7c8eb7a0c290cb505b808d33dc38e2a50a07d4eecd3e8476b09f725cc590b7cd4371b1ba91ea21384769389db54e29dadcc327c6e7920634b3452024961a2ca972b5f417f3e3e63e1e22e6c078931a0bd23addca97a508af34e8bb0139c2fc373e612a810d4643492f01e6ea397e16828e42918ae45bc823df98cb0f2f5bdc1ed84381a4868aa669e1c965cf16af0cb35e8cd973abd513e0a0c8c11ead250896fa27858e9e0e0b5c0c1f58675c47cf3a8e9f7e3c8bc54e97665bfc1994b81f94ac48b34750613fe5694240314e7b8570269a784a22d6cae7e44948a36557a70b85031dc582611c2f69fcbd6545ca982e3bc3a6a9214dfa1f9173f8c0d26263bbf471a28e4dd7eb31d5f6947d3df54166abcf748c5f5af4c1e78e8715a9f53ebde8faba5eea85aa4ef1b66ebb3020be12265cd0b7d92503fcc472a3eac40560712bcf5769fa07c9d5179feb421cb1b8e4b9bc8c13b4b4617aef636171aa982b2869688e0e20b51d0ae4acea812de2188c249516bed61f8fd1cd55dbbe9a95dfff207e1ec9a900df7295761b152f3c89d1b82f0137873bd27502468f23761e42664b1b6d9d705552e71a55c6fa6add7976b1cac0ce79ca6a6332130ffdfd16cf3dfe9c91b2308c590353f89f17decb836c6b63cccfee982b1e73b4cbbb1ba2eceebca8a69145a9a149425b93c7ff041a5055fd09ae3072f4ef7c115af5d4fd7b1bbd4174414f8a71c6fc0cc0edb808dd8547f5869671843b93e9f866c45d144f20fa66db5b53e56b20b368aaeca987de6cb01d20d795b1cbdaa619cae32fd75d66862e61ccc4ec41f67b184f947aee246554dd2b6419c4feb09d50dff9bd0677f24c0cc8f3c362177bad6115e2080b898ffb491184ad83814cd8cffdac04f7a2e06dcadee40a18e10f0f2ab70a47e2b1d8f41385f653697dc6339fa968c879018f4df239c7fb760cb489e38bdc8c6706836020ac47ead72ea823b1b567189f646478e5518bcbc635b23a6f7b9b7ae2b7d0ba5c987e6ce9e3b677efe45e882e32e8bb20d73cbc1e7c972afbf7f7e376bea757fb32a240708ae796b88b103eb3a3283f04c51831bfea38bcc5b3700b48392ea368ec66a6ff5f2e69fce50e4ed6db25673fe183b3a3cbf873092ac68beee0a886d38a5ec08229323a38d42db2d5907a4100cb3b518311a8b1e831e42c467678935eab3b2437a8a125f28b06bfd4a3b36d8a3eb8b7d3c6b64221e8f9d2709aeab6bbf73c3195f1412afdeefe952415c99821e329dba3b841dfbddf8d52f25c8d6f368a22cbfa3a2bfcae998cc97e0eb93fdf2e4fdfdddd58d30d05285d3be821699cc0534905f69fb740372207b3432da3e67f96dba923e7bff1e5ca731b6de83973114e2a986023f15cbc7a9589e9531fd61ec2466508bad19c817d6f7392fb33f055f62f8a6743f0354c974bbb0a51be9a27edff809e1890c51bdd28f29fcae40579f9abf5dde77bbed521a8fcf39585b83dee01b3564a286d
257f5bf8-4b76-4b50-a640-9a4a4c5e6286	dc8d6155-d9c9-3ff8-971c-3430d727e4e9	6	1798848000000	\\x00000001c5e37f5b318b243d1d037dd18025065833a5b5e569c16684427569988ad92a339805c8352069481dde7697d1b03a8ff9e2795f6c2285ccf25a7c9ff3f22fee999a7d35c3dc86e5d5a1276e49ee9b581f86adf96aa34812e975948cdbf6c1d3a96b35021212cbf85578254d9f0d770b53b569882b24996dbf7a09ad2428a7f8e89583b9c0f84a2702099ac87867e833808ae80472b1c3d754244f0229e62139629d9810388b6d960ab701edbe8ca3a6520521d24f6f60ae4f6bee0878ecbd001fd22a75ea66b0c67fcfedfcd25619f4952cf43cba7adf17e6f6dc6bade7b9622824e049a384cce5c84b11d91792ebaef82a488d5c8f0fef3108ae7b5db683d0d23b74f06a86de843741eb8a21d883b98f626e5f218721f72b9c02006475e21f8b865fbe2479aa9bbb0df8670bbea4ab627d8ae1731da1226309eb5d032b9b0f36cb55bad9cfd29ac2dbb20b1f407c5904ea43d400f7ad332f02495021a2f28ecc3f3f78b6fcccfea10b9da6ebb8a3663464fe19577b3db21d4dcf06277203d25cccdc9930cf3e1dd008a982874d000796e9487722699a6f7306df69966b46eb984ff25dc9b0c13a65f16a1a1bbf4f24ce2bb79cb7d8cc26cb30fbd7cc81df8bd6c68ada0f747fe66eb3ef57a938be86e4eb669fef7db41c771634397eeb6777e46f074a2b8754adb3494d45761bd8af5fd583c2206ab6df97d7629eb1bd60542b70333d2380a351f3d5684eca8038b75ba57b0b11a34d6a071028342d310ce430436a3e89c46416d0ed51966d973a6ef34e1d9957f211cfab7a7abec4fea6cf9cd8ca5b0886f48849ac58566c0fe81458bdbcdda220860536b39437e6de18e2f2b4e016fc233db85288c2b78c64b446115962477ab6562898da316b94bff1150caa0ffa52d1ac4433afd2169d392d33fd71597f69013445e666f6f807514ce2893fb62f067c48b2f54e4b5e79abd295dd582e9133ab944213f4109d9715a0402b21584b9e048b23dd925df6faf2b92409842841d04207d9bcbfb299f3daf6bbbf57353ddd206d8614a3cd95ece588da39bed49eddba006a7792259ddef8b25748942f0f279f17a5366b853e1b97aab72f71893f1a8dcba611b53a5f5609a9d179635d56813e3f3c87386cf15e32044c1b2b8618cfcb9fcd47a5ac31b3c0679a89c21c1b3d8437c0b80ce89352e9abfbd8a72a6fef53072a6d4a249a65844be1f3c7a9d1f82056abc1fb6dd63b6ed2c34264814d2e61ed13f6c79ffed166f8d2305bd73283aec7fb436c973c86389bd5801c37f6e94ed4e3f4ecc4e2e4bcf070c6cc16ec972653c6704e91fb6968876b8783564e83cbbacb5b27ed02cc739ad581c7bb5140dcb1c25bfa8aaf2af8e3b92180297e97440ab946c26f1b98a404ebb418548cd909bd108845e41abc5ad65bd20461b350f6b0f9fb69a8cd1405a14dd7b6673845830d1197f96db74b6619c4a2757d55d35e15c43f56b90f47cfa4ef7b394d6d88ffe666bcaebfcc3f35a4341d3ac2989079e00fb1a0656d36e8e15e39314fe5e23fc0034948fa94e50e5fea34913fc6369a4eb02a91a783cfa344556b0f3f5c70907db2aad4ea021cc2208db70c5700c11c48d797b2c0dcedc1b46f062a0365a103791210daddf32dc58f2d04a4f3b8a49229352e68c5eb1928749d75e6599d4f0ed60002cc121fdfd0ed9ab7ff76e85eca6c17e47faab05c2088b1f2538f3e40ab723c5f54bf43f2a0c27e8d59c4e06fc23056993fd0258d6d8e8dc152969f7c53a41a48473968594e9ce7a06100606b423d6598569d63c95087bcbb0c255311622573f0c32c2ac2f5f2d3bd32c40fdc0d9e495dc9b7a7b45a120e42372d2dbef870529a505578cf1447da68a830162ec3326f4ee43252ebb4d8a5674f8ea092d6498577c7628dd5b35cd009e8dee065586a992e685496323e89bb6f1f49aa91ff19024fa5e7ffda1fde33d6cba30ce10b0df6ab0dc9a3d85f77a25c17cf0b5a9987c8dbf01cfc9b81834cd19e2ca39850f0b3da2d464593de43a8a5f6d7bf18bf94c01d7dc8b46e53fc9cbb131d40001a4b92937ad477f2dac409e6412b4ec5e55a6af2047181e16449895627c2f2450f0e63fd82d43320150cd214def68237c3b6a715879399059473d6654b7b5b63a28ce3e328b44f3f0616d31d31379f2f5b5b4e07bcd88affdd3913b6e0c33fff6e19bae914479d8c72e19566de71e3f410bc32e766ac67adebbcf946d4d2c4f14e23a40b804eef9129d7ea790a7a9ae88307351978a8f831c422842c21d3d891760738e333989bb0285db9d4c97ba56437d63a900da8cbb7e8e24587a16bff06628eb2043e50365f6e5b3ae7102eb4a804be21b27e622540da806c83311ff85fae2d387de6e648d36163d016c56d5aebed2a66fc41cddfe6c94492ba7bfa7b9eb20dde90454421be2478876b21a81b531550e9252f73a6ad9cc1d6d42cb462cd72f95fb53252410f81522b56ed735c9272a2a06052fa5bfb4f4b24d14ae52c6f9e32ec6cd11482ae7e37d181f488505ad920eb0c90e96537e0267b25afe4a4a5aec508c345596712607fd3487b3499c2db772cb676ac715fc2e1ea0eb2f33ab5301c705c35f18df896d46ced6c61d9ede94750a5448d610608464fbc4a72f9cc93c29939f582c1818cb72cc14b66470281891620f6156781675de0956e295595f57df60bb2eebb5ba1b373cbcd869f631143ac6be321fdf80e4b3079f50f2ef77e21f1ac6fc7ac9620bca20489f10549fa52fb607d8e9dc37bd4b8990714b9e6321e6b2c159766ce51c2d3f74422a7c52fbdffb8c92087959bcb1bb08933034a48ffb91b9c77c1983455ae17e7f41279a8352879ed3538c643dcce3a18e7ca2d26e114527c491728c2dbf069eeac9ba69f850d23fe57eadcc0a30a75b7b994d7b1ba48d37204f4429db9e0f77be62f848f61b771211140fc495a643eb0e226a38b84dd50d39b637bb48f0bc2462bee875de6898cafb2afeeb4bc0ba3f09d214081138617a11ede54f18f6addf2625733898c4587929743823ccb322ad58caa8fce8553e509da2ac9aa9983adb7ea6f9ff9ac42cb500ad312456a2b97c7051ba678d5fefb5ad36c80458cc05e4d1b290e575899914edd16da8f7d466b9341dce6d74edc3a0564425e7ee75908f168c4f5c6a702009388316d6bebeab12d46cc258757e402fc75e140e9beaaf2c4b6b861d11d5dc48da9158b4627ad40860ddc4602b8b8bd08cb18180282ca356f7e1ece000245b3ad4f2e9d8976fb0bc1daeefb27cac5ad5d599b9d20d1def0630d6b722d420aa85ce6c9453294217cc01b706dd98f7d2da94917b437b5e23a9649a5d5e150f0b8e84db7d9d7e633495bf4fcc0b69f6d7eb8f2dcf488b74e4444e8a8dbfb058b62c22ffa15263e6c6d1166f349da1c4447a8334445184b7c41acef0b5ebc64d1dd863de4b6db3724aecc4c83a7452fb4190d5d9a60770466e9e694ffa478ebe6b1e571e8aa0d67cf946afbf3b9f2e6cdb2d616764ff8fb42ef3dd2ea6f2b3c56503217971c6823e6f57a3dd5bba1562202316d1dfa170c9959a11b8c186984d9f751bc140516d2e677f95210835d537afaa4e203e3fd958c23e90f03a208a8d3bb278f4432caddb10ed2aec59daadbef00ffa0d1433210ed28c48e1714926d2ed222bebc3adb737cab7b63ebc4e0031b456e13aef15a5d9cae74d99812b38d72f23f6b8509dfd5c116d5bf5fce322408fe097b200c077a7f2a5b1738022e5d8e84e8982e13202e03f937f225fd03d8567fdf5a3465085162c30979925ad1db679373f8a66ba045ad36e3b428a301ef2affa3d645fd7cdf730e44da37f74ee4c633f88324e879ed41066883380187d39847e29b2ca1fcb160572a6853454c2feda2e475785c045c421afee7d3f4766a0704e703c817093959b56e906b80966fa646fd8994a6616a8d0601e24040fadb16a225065e67bd0b816eae8644e79088e1d9031d480fd36c4f8a99db5c1b0b746a6f4312b1c5bc53f9d3502591cd97a73a98b51e6cc8faec1f628b10f64efbd4eb3e5566a96401b0178eedb394232d311c117a40fc3b6ba6e701854fdb7a519087fd32ec236dfc9f39035bce6673263d383f1fd84127c997db37d75f7e6bdfe6d8e3aea6d4b5bfc4c1bc1d536caed33d816b3fb9f68fa787e152ed2f846c153906def9a23fe797f40dac2316ab21af9c3c7b5f4e6cd2ee8fd018af2970b1ffb4b160b04aac9ec6efefe047a6a04d977b8c0974b7adfd19ca2831894b7931ceb3d12467ceb40b89f65ebe0660ad399479af5f10ccc4f5622a270e45e3b3dc7091680b64d86c35f03ab2fc56f3290bf695bd0cc3ef19ffc0eb2cc1812d0f7979cdea8f01f544fdb89384a61d8841605e3041d407edf4dfaa413914fbb9ffb2ff19b33aacd01a7ec651e3686f1cedcc6ef738638b327397b8767a21646ed65539c9cf6219c71f0ec45ba49c8e2170dd16315cb71b98e7c38ae4cf72154dca9719d9890fb96c9f2bba151fd5d5f1bd1f16bdced43ffe7716a11c8a804d1bc1732587d93376e062e5e145d65728b499ba258ce0c14d3d24dc567ab61a1396629f279b128ccc56189c33333e39c8c1d662253a65f8d21cff3c28343d0e98cf9668a5789e8fb62e064a009580fe2cd7dbd2d9aa7dc13561a79042a35a58c3ad8f84d242bdbf70a5aaa24aeff3df4532d5c9c4854f43c8b37c76cebd7110a9540909328832ab5d8eabc6b5b164aa950255f8d5a9351d131ecda100ab3ed4c2e57d873f1e062ec869198aeb9ede380ea4e9758520468171e3bb4707d1c4a358cbd9f697b21c0eb84e474fe94ecc87895ccb97ab3543f63010913255fe98b930639943628b4d548da71b08747f8837b9e60094f7a2a069b97a767aeb8b1418e5ed771f5c5d6b3cd7aa0875c8e83e617029b444563f3594833993b8c43dd1aa3855624a6b661264862cdac5b314dcb94f00933b995ea491b115d45ad4231f25724791cc41213eed7f829edff9d294422ed6
\.


--
-- Data for Name: vaults; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.vaults (id, version, token_digest, phrase, positions, recovery_digest, access_box, passphrase_box, newest_bytes, old_bytes) FROM stdin;
e13ba204-3a7a-9d64-ad10-7862a02a93eb	1	\\xbc0b4ca94260aada7dc4991d15dc4314	\\x39f2150acc601b40a5c623f6aa21d56f7aa0ddd2f55d25541f37ffa88600c9b7a05aa8b4eb648ba5ddff1592610a61ae1c6f737c5db001c1bfd68cbb7197c793e1e6ce5fd2088d75bb90074024ee0abeef6eae59d22434fac3d14e24	\\x010608	\\x5d0b45ea878ca6fa0eb4e3db2c85f0a3	\\x0000000191769c41756a00f409d625bcc54165c14288caa5e6772b44f757a51b3abb9a62304a332cb6ffe875e63ccaee91533763bca7855b051d21f38329ef30bec883676180d4d5acd6d28cc32c07ff5c6320140f87810caaa7072be1c549b208b0b4f2ceed2b65fd7e612ec4defa1609b0f5d26dd6fd23deeff46d02a8b37a956e09f4aaae5be6fee1d099de3995ffeb46abe58b772ce24346f937f092f60a80a297019c471ab7f2a7fc6f6ab9fb5884fcceae51c03a8b2d1abb3fa63eb2b031a3dde2a41d8d35d2dc5ce957a71d90e1e5b613eb49e4537d4ff7b9875e8602d7a4418bbc50bcf5fbbf142053718e79a85c1ccace8bcf6738499b530ccac37615f51c4c3206142a7178ee620069e858f829312b8399d4da73b11dd1e24e413c12f58ab0a9ee66c3001eefd6b40ac9e49835ddb070e006ddd337d1957255bd0e6ddc38a03b7a399ef132ea97581187b151d067da81457cf4512a5622	\\x00000001a4c1e7408e588e6ad64471cc32da11122bb2c68e8adbb9f8b403ad27ecd85db5b2e10a159e149c49552abb63fcc8a912f1b2e1260483c82ff2b49c01c42ff072aaef1c3be5d4b9f9f56de681fd2153bdff25416f7f023cd4aea44358c64f46bd39fb408187f566634bf9cd5afa1d26f06bcdf5985fd22c33dc1023a25a4b372c44c62af229cb7156e817ee0b0a474bc75b81f250504b4b477824a327fa4ad9a463568255b10e6fa8f706be8131c01b087afeeeb0c98a8cc9c6ecf8197cf77c1b1456543fe12c6b60f6e3ca0c3767daafb859c12970c0bb1ef6f05a747f639b8434f44b79e9b7a41aba2fc36c509f60084685f4030ba57596d1f30b6dc9d807953bb564eca2e98530e4a2427e6ab2535691180bff26e3c3766aaa13a18a53a14dba59e35d4a74138c4a2346e2c0366b83722a91dcb06014c6fca9a99f483abb0d8882ca1761b2379b06c52d549276861775159a2cd6fea34b	1617	0
dc8d6155-d9c9-3ff8-971c-3430d727e4e9	6	\\x1bac6b4f161e0a37fae37c749de9a7e1	\\x7d533d01fd855aab050e58856e41456b537617bd7a3dcd7aece3fdc37b633c8cec8c017dacdb7514388b511b1d205bd642e9c25717d5a03a847c74f8e19c961c0c7411d5b7c1eb590eb8146940bdc58605648a14f2e3ade3f7f31c2f	\\x070b0d	\\x	\\x	\\x	3558	9246
\.


--
-- Data for Name: webhooks; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.webhooks (id, site_id, url, events, secret, warnings, created_at) FROM stdin;
01a2d62c-0677-778f-9b88-e6718eab3adf	01a2d62b-fcca-7112-bb37-5f009d71c5f0	http://127.0.0.2:43125/hook	["account.disabled"]	\\x000000013bceb6eb6e7de95d7e95a846cb9c45b1b0e714af21c2b86ee9b54a34196ef0bd17d277a47cb3b7f28c981806164f848a4067b36f2eddaf3cf5611fad	[]	1798889539191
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
-- Name: oidc_failures oidc_failures_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.oidc_failures
    ADD CONSTRAINT oidc_failures_pkey PRIMARY KEY (id);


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
-- Name: oidc_watches oidc_watches_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.oidc_watches
    ADD CONSTRAINT oidc_watches_pkey PRIMARY KEY (id);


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
-- Name: webhooks webhooks_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT webhooks_pkey PRIMARY KEY (id);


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
-- Name: oidc_clients_by_algorithm; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX oidc_clients_by_algorithm ON public.oidc_clients USING btree (algorithm) WHERE (algorithm IS NOT NULL);


--
-- Name: oidc_clients_by_site_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX oidc_clients_by_site_id_id ON public.oidc_clients USING btree (site_id, id);


--
-- Name: oidc_failures_by_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX oidc_failures_by_at ON public.oidc_failures USING btree (at);


--
-- Name: oidc_failures_by_client_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX oidc_failures_by_client_id ON public.oidc_failures USING btree (client_id);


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
-- Name: oidc_watches_by_account_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX oidc_watches_by_account_id ON public.oidc_watches USING btree (account_id);


--
-- Name: oidc_watches_by_check_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX oidc_watches_by_check_at ON public.oidc_watches USING btree (check_at);


--
-- Name: oidc_watches_by_client_id_sid; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX oidc_watches_by_client_id_sid ON public.oidc_watches USING btree (client_id, sid);


--
-- Name: oidc_watches_by_session_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX oidc_watches_by_session_id ON public.oidc_watches USING btree (session_id);


--
-- Name: oidc_watches_by_site_id_check_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX oidc_watches_by_site_id_check_at ON public.oidc_watches USING btree (site_id, check_at);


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
-- Name: outbox_by_recipient_due_at_share_tenant_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX outbox_by_recipient_due_at_share_tenant_id ON public.outbox USING btree (recipient, due_at, share, tenant_id) WHERE (due_at IS NOT NULL);


--
-- Name: outbox_by_recipient_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX outbox_by_recipient_id ON public.outbox USING btree (recipient, id);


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
-- Name: webhooks_by_site_id_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX webhooks_by_site_id_id ON public.webhooks USING btree (site_id, id);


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
-- Name: oidc_failures oidc_failures_client_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.oidc_failures
    ADD CONSTRAINT oidc_failures_client_id_fkey FOREIGN KEY (client_id) REFERENCES public.oidc_clients(id) ON DELETE CASCADE;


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
-- Name: oidc_watches oidc_watches_client_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.oidc_watches
    ADD CONSTRAINT oidc_watches_client_id_fkey FOREIGN KEY (client_id) REFERENCES public.oidc_clients(id) ON DELETE CASCADE;


--
-- Name: oidc_watches oidc_watches_session_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.oidc_watches
    ADD CONSTRAINT oidc_watches_session_id_fkey FOREIGN KEY (session_id) REFERENCES public.oidc_sessions(id) ON DELETE SET NULL;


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
-- Name: webhooks webhooks_site_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT webhooks_site_id_fkey FOREIGN KEY (site_id) REFERENCES public.sites(id) ON DELETE CASCADE;


--
-- PostgreSQL database dump complete
--

\unrestrict AeP6UgN7tWNK0LTIG1kc14gRm2XtHn8alIQrqarNZBx0ywMDS9het6PghzKcPrL

