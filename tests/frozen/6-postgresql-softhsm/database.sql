--
-- PostgreSQL database dump
--

\restrict ZWE9ygvWzaglckQ6R93V7hTNQcjWi8hRbQdaURKKSeHWmBsFs8svoWw7E6bAzj5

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
    revoked_at bigint,
    warned_at bigint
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
01a2d6cf-45e3-703c-8c18-c259dbb7418b	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	\\x5973688fb3ea73b53e9d6aefb3580f40742c7987c28ffb23d238e54a444954f4	\\x0000000197b73ec4fb6f8ac2e49b7fe2939897857ffcd7ab523ea778af521b2e8e3a7a3a9ebe3788695f149bb828e742	1	1	\N	\N	\N	active	f	1	1	1798900237794	\N	\N	\N	1798900237809
01a2d6cf-46a4-749b-975c-f0a20f8cbdda	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	\\xcec474db07b4b9a2d1baca125c12c1e1cdfc43f05f1b05b4b6becbda291a613d	\\x00000001c58af109e9051711fcd6f187bfbc8ba3df797761486a0d6eb5ab14d04942c3b1a2c435b35d45c39ae2e5686f	1	1	\N	\N	\N	active	f	1	1	1798900237987	\N	\N	\N	1798900238006
01a2d6cf-4850-7179-89be-bd886f1136ba	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	\N	\N	\N	\N	cleo	raw$bcrypt$c=4,l=23$2F9s7EhIKO-QDWF1En25hg	\\xcce1754046b8a9c2ab17c7d39eda8e6e	active	f	1	1	1798900238416	\N	\N	\N	\N
01a2d6cf-48a4-77be-8654-d157a4180943	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	\\xd25ffb626dce56e1217007e1d436ca4aaeb27396d02caeab6d25ad2e7eff0051	\\x0000000189d967398d2ac61ada0d84a5eae9861ca431b4e6ad8357138abc9e8db144ef8ca87981e09741b941618919c9	1	1	\N	\N	\N	active	f	1	1	1798900238499	\N	\N	\N	1798900238507
01a2d6cf-488f-74ad-8d88-badb5f382b72	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	\\xe2dc2c3e9c84f21781821124d4c00616eb0e3b8d048782e65a15a1acb46c3e12	\\x00000001cfd3aae5376754dcdcf7f200b44b7ad5d4a708c4f707b2cd7e4363292117b8aea58cef4b98e21ca3900cf7d4	1	1	\N	\N	\N	active	f	1	5	1798900238479	\N	\N	\N	1798900238486
01a2d6cf-4d4f-709d-bd79-a7c7d58c9440	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	\\x93cc1a55dee94e8e47982ce24f8008d45790991629f95b425f6dcd4541818c99	\\x000000018212bec5aa743ebcfd244a4c3e86d29f1ebc676dab73ebe14213c19d3c25a41a41983cd57109e4b87eb74a47	1	1	\N	\N	\N	active	f	1	1	1798900239691	\N	\N	\N	1798900239706
01a2d6cf-4d9e-76e3-a909-38702b8bc4c5	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	\\x0a971db737f646e2b1fa199e7e31a80ec1222f62ba6b2e086adb35ec175f14f5	\\x00000001dbd87e18c0c9478d2b79d7c7a41b3db1dfcd953ac30b60e41e1bde2d8e269a10bf64ac844f746f1396735e14	1	1	\N	\N	\N	disabled	f	1	2	1798900239773	\N	\N	\N	1798900239781
01a2d6cf-4dae-76c3-b059-7f7996a86360	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	\N	\N	\N	\N	ben	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$jFlLu-ruaCA6zWD0Qs4chw	\\x10e0c7f725caf4922c7f911b84e80b2c	active	f	1	1	1798900239790	\N	\N	\N	\N
01a2d6cf-4eee-73fd-b909-1d7e498873a1	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	\\x10f0a83f9ec5c0f923f9b02c97d29066ca020d8d701d3beb37fb9eb57a474de5	\\x0000000136bf6646dd9b5dd9b3bd75916deb011ae5d03ea838db848a5c5405e828ad6c77fdaba546a512f679c9b045d0	1	1	\N	\N	\N	active	f	1	1	1798900240109	\N	\N	\N	1798900240119
01a2d6cf-53ec-7494-b163-a2481e4c4f27	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	\\x128bc652890a281f3771e772c85a33906eca84cbe31e540d6aa306c1426cb6e4	\\x000000010e3119c9622438b66e939bb299a237e7dbeb01c6c093180d1b84d93dcc2a760e97070f01c77bdaf147397431	1	1	\N	\N	\N	active	f	1	1	1798900241387	\N	\N	\N	1798900241400
01a2d6cf-5413-7711-ab08-654fda2624ca	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	\N	\N	\N	\N	emil	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$WOn__G1jhf3GPKaYtO4yHg	\\x2078efa594c6f4891a78fc09cc26c378	active	f	1	1	1798900241427	\N	\N	\N	1798900241477
01a2d6cf-5472-724d-ae0d-2fabd88c4023	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	\\xe43b6c6ed4fd761e2f757252701fb3160e4ee8d1a9a2fa8de7bc5dc481c843d8	\\x000000011bb178961600aed42629c85ed603acd49f51a037ad669c5514e77a2b79390b2d59dfa0ec7a5ed5163f5cc473	1	1	\N	\N	\N	active	f	1	1	1798900241521	\N	\N	\N	1798900241529
\.


--
-- Data for Name: audit; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.audit (id, at, tenant_id, site_id, actor, action, subject_id, detail) FROM stdin;
01a2d6cf-426d-771d-be71-26390c55e87d	1798900236909	\N	\N	init	installation.create	\N	{}
01a2d6cf-426f-7748-9145-3831a2579881	1798900236911	\N	\N	init	member.invite	01a2d6cf-426d-771d-be71-263a28472922	{"name":"operator","role":"operator"}
01a2d6cf-43f4-721b-8201-167dfe1c6799	1798900237300	01a2d6cf-42f5-75da-b9d8-38fc07657b55	\N	token 01a2d6cf-424d-75f7-8b66-b815038ede47 (first operator token)	tenant.create	\N	{"name":"Tenant cbfd7149-164b-45c9-9d04-73a057c49333"}
01a2d6cf-43fb-70eb-a2c7-ebf431407737	1798900237307	01a2d6cf-42f5-75da-b9d8-38fc07657b55	\N	token 01a2d6cf-424d-75f7-8b66-b815038ede47 (first operator token)	token.create	01a2d6cf-43f9-77fd-9d54-09e913ae78e7	{"name":"tests"}
01a2d6cf-440f-73d1-aa82-4a028c8ed3e4	1798900237327	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	token 01a2d6cf-43f9-77fd-9d54-09e913ae78e7 (tests)	site.create	\N	{"name":"Shop 3f5f3a51-79b5-47ba-9b5f-4d51ffbd804b","origins":["https://shop.example"]}
01a2d6cf-441a-727f-aaf0-ae3add6dc49d	1798900237338	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	token 01a2d6cf-43f9-77fd-9d54-09e913ae78e7 (tests)	certificate.issue	01a2d6cf-4418-7124-b835-7e1c5aae08b9	{"fingerprint":"8ab0bf834c5095f20d13749e041224d5aa75a0d0483f28874466f83be5ce572d","may_reenrol":true}
01a2d6cf-4426-7397-b6f3-741cb58c4a5b	1798900237350	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	token 01a2d6cf-43f9-77fd-9d54-09e913ae78e7 (tests)	site.change_policy	\N	{"after":{"account_page":false,"auto_reinstate":true,"bind_sessions":false,"data_key_rotation_days":null,"email":"off","guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":true,"human_check_probability":1e-12,"max_active_keys":3,"max_keys":12,"open_signup":true,"password_login":true,"recovery":"off","rotation_interval_days":30,"self_delete":false,"session_lifetime_seconds":28800},"before":{"account_page":false,"auto_reinstate":true,"bind_sessions":false,"data_key_rotation_days":null,"email":"off","guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":false,"human_check_probability":0.05,"max_active_keys":3,"max_keys":12,"open_signup":false,"password_login":false,"recovery":"off","rotation_interval_days":30,"self_delete":false,"session_lifetime_seconds":28800}}
01a2d6cf-4857-712e-a21a-1043009eda65	1798900238423	01a2d6cf-42f5-75da-b9d8-38fc07657b55	\N	token 01a2d6cf-424d-75f7-8b66-b815038ede47 (first operator token)	member.invite	01a2d6cf-4855-74c8-8574-ba5ccfc14367	{"name":"dana","role":"owner"}
01a2d6cf-4880-70fd-9954-c3a911c292cc	1798900238464	01a2d6cf-42f5-75da-b9d8-38fc07657b55	\N	member 01a2d6cf-485c-752a-9cf6-43521ac76705 (dana)	member.join	01a2d6cf-485c-752a-9cf6-43521ac76705	{"invitation":"01a2d6cf-4855-74c8-8574-ba5ccfc14367","role":"owner"}
01a2d6cf-4888-77ca-9e79-97d1c28ed14b	1798900238472	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	token 01a2d6cf-43f9-77fd-9d54-09e913ae78e7 (tests)	site.change_policy	\N	{"after":{"account_page":false,"auto_reinstate":true,"bind_sessions":false,"data_key_rotation_days":null,"email":"off","guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":true,"human_check_probability":1e-12,"max_active_keys":3,"max_keys":12,"open_signup":true,"password_login":true,"recovery":"email","rotation_interval_days":30,"self_delete":false,"session_lifetime_seconds":28800},"before":{"account_page":false,"auto_reinstate":true,"bind_sessions":false,"data_key_rotation_days":null,"email":"off","guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":true,"human_check_probability":1e-12,"max_active_keys":3,"max_keys":12,"open_signup":true,"password_login":true,"recovery":"off","rotation_interval_days":30,"self_delete":false,"session_lifetime_seconds":28800}}
01a2d6cf-489f-72c7-a9ad-6c46e8102e8e	1798900238495	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	certificate 01a2d6cf-4418-7124-b835-7e1c5aae08b9	account.change	01a2d6cf-488f-74ad-8d88-badb5f382b72	{"expires_at":null,"fields":["email","email_verified"],"status":"active"}
01a2d6cf-48b5-766b-960c-53aedb5e8402	1798900238517	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	certificate 01a2d6cf-4418-7124-b835-7e1c5aae08b9	account.change	01a2d6cf-488f-74ad-8d88-badb5f382b72	{"expires_at":null,"fields":["name","email","language","external_id","groups"],"status":"active"}
01a2d6cf-48f5-7553-93c0-64ceaff8debf	1798900238581	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	certificate 01a2d6cf-4418-7124-b835-7e1c5aae08b9	account.request_code	01a2d6cf-48a4-77be-8654-d157a4180943	{}
01a2d6cf-4afc-74fd-929b-5272b1a34747	1798900239100	01a2d6cf-42f5-75da-b9d8-38fc07657b55	\N	token 01a2d6cf-424d-75f7-8b66-b815038ede47 (first operator token)	member.invite	01a2d6cf-4af7-75db-8942-07c13d8cb406	{"name":"hal","role":"viewer"}
01a2d6cf-4d1b-721d-8ee9-5368725cb723	1798900239643	01a2d6cf-42f5-75da-b9d8-38fc07657b55	\N	member 01a2d6cf-4d01-7053-b504-91b20df39ef7 (hal)	member.join	01a2d6cf-4d01-7053-b504-91b20df39ef7	{"invitation":"01a2d6cf-4af7-75db-8942-07c13d8cb406","role":"viewer"}
01a2d6cf-4d2a-7337-8525-25a1f629cc19	1798900239658	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	certificate 01a2d6cf-4418-7124-b835-7e1c5aae08b9	invitation.create	\N	{"invitation":"01a2d6cf-4d26-7362-a935-eb89ae16a0a6"}
01a2d6cf-4d3d-74d7-a4ab-b7e2faaa47d8	1798900239677	01a2d6cf-42f5-75da-b9d8-38fc07657b55	\N	broker	tenant.add_signing_key	\N	{"algorithm":"ES256","kid":"UAgdaUTrVDJSW9rV"}
01a2d6cf-4d41-7373-8969-b8cba2481f7b	1798900239681	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	token 01a2d6cf-43f9-77fd-9d54-09e913ae78e7 (tests)	client.create	01a2d6cf-4d30-7543-bbd9-2e8703434bfa	{"access_token_format":"jwt","audiences":["https://api.shop.example"],"backchannel_logout_host":"127.0.0.2","id_token_signed_response_alg":"ES256","name":"Forum","placeholder_email":true,"post_logout_redirect_uris":["https://shop.example/goodbye?from=login"],"redirect_uris":["https://shop.example/callback"],"refresh_grace_seconds":30,"require_pkce":true}
01a2d6cf-4d99-7628-85af-a1e913eb815a	1798900239769	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	token 01a2d6cf-43f9-77fd-9d54-09e913ae78e7 (tests)	webhook.create	01a2d6cf-4d94-7394-be27-01b2019895a8	{"events":["account.disabled"],"host":"127.0.0.2"}
01a2d6cf-4dac-72ed-a9d5-99db339d0506	1798900239788	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	certificate 01a2d6cf-4418-7124-b835-7e1c5aae08b9	account.change	01a2d6cf-4d9e-76e3-a909-38702b8bc4c5	{"expires_at":null,"status":"disabled"}
01a2d6cf-4dd0-7498-8c15-6045a9bcf3ad	1798900239824	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	token 01a2d6cf-43f9-77fd-9d54-09e913ae78e7 (tests)	client.create	01a2d6cf-4dce-72a1-a591-d6c5ef0e2975	{"access_token_format":"opaque","audiences":[],"backchannel_logout_host":null,"id_token_signed_response_alg":null,"name":"Forum","placeholder_email":false,"post_logout_redirect_uris":[],"redirect_uris":["https://shop.example/callback"],"refresh_grace_seconds":0,"require_pkce":true}
01a2d6cf-53a8-75e6-99e0-ea0ff397d105	1798900241320	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	token 01a2d6cf-43f9-77fd-9d54-09e913ae78e7 (tests)	site.change_colour	\N	{"after":{"colour":"#a2400f"},"before":{"colour":null}}
01a2d6cf-53e1-7608-bcfe-2210049d306f	1798900241377	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	token 01a2d6cf-43f9-77fd-9d54-09e913ae78e7 (tests)	site.change_logo	\N	{"after":{"logo":"2e22804fe141460fe9e552e38361c999"},"before":{"logo":null}}
01a2d6cf-5432-712f-9246-bd11bcd6e7ab	1798900241458	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	token 01a2d6cf-43f9-77fd-9d54-09e913ae78e7 (tests)	account.grant_device	01a2d6cf-5413-7711-ab08-654fda2624ca	{}
01a2d6cf-544e-71e0-b442-fc50db261ef0	1798900241486	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	token 01a2d6cf-43f9-77fd-9d54-09e913ae78e7 (tests)	client.create	01a2d6cf-544c-754b-ba1d-9aab713a8e0a	{"access_token_format":"opaque","audiences":[],"backchannel_logout_host":null,"id_token_signed_response_alg":null,"name":"Forum","placeholder_email":false,"post_logout_redirect_uris":["https://shop.example/goodbye?from=login"],"redirect_uris":["https://shop.example/callback"],"refresh_grace_seconds":0,"require_pkce":true}
01a2d6cf-547f-7033-bfa1-1c39cf7198d3	1798900241535	01a2d6cf-42f5-75da-b9d8-38fc07657b55	\N	token 01a2d6cf-424d-75f7-8b66-b815038ede47 (first operator token)	member.invite	01a2d6cf-547d-77b4-9153-898e0a48b364	{"name":"fay","role":"owner"}
01a2d6cf-5483-77ba-a6b1-fdd6fddddee4	1798900241539	01a2d6cf-42f5-75da-b9d8-38fc07657b55	\N	token 01a2d6cf-424d-75f7-8b66-b815038ede47 (first operator token)	member.invite	01a2d6cf-5481-7551-84a0-487f01a4c23d	{"name":"gus","role":"owner"}
01a2d6cf-54bf-726d-ba8a-690745bb36c8	1798900241599	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	certificate 01a2d6cf-4418-7124-b835-7e1c5aae08b9	invitation.create	\N	{"invitation":"01a2d6cf-54bf-726d-ba8a-6906c8410269"}
01a2d6cf-54a2-76d4-b42b-976b9b785258	1798900241570	01a2d6cf-42f5-75da-b9d8-38fc07657b55	\N	member 01a2d6cf-5488-724c-bac4-808346e2fe5b (gus)	member.join	01a2d6cf-5488-724c-bac4-808346e2fe5b	{"invitation":"01a2d6cf-5481-7551-84a0-487f01a4c23d","role":"owner"}
01a2d6cf-54a9-74be-b5dc-ca8824104dc6	1798900241577	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	token 01a2d6cf-43f9-77fd-9d54-09e913ae78e7 (tests)	site.change_policy	\N	{"after":{"account_page":false,"auto_reinstate":true,"bind_sessions":false,"data_key_rotation_days":3650,"email":"off","guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":true,"human_check_probability":1e-12,"max_active_keys":3,"max_keys":12,"open_signup":true,"password_login":true,"recovery":"email","rotation_interval_days":30,"self_delete":false,"session_lifetime_seconds":28800},"before":{"account_page":false,"auto_reinstate":true,"bind_sessions":false,"data_key_rotation_days":null,"email":"off","guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":true,"human_check_probability":1e-12,"max_active_keys":3,"max_keys":12,"open_signup":true,"password_login":true,"recovery":"email","rotation_interval_days":30,"self_delete":false,"session_lifetime_seconds":28800}}
01a2d6cf-54b9-7127-a81f-8efe8322eaac	1798900241593	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	token 01a2d6cf-43f9-77fd-9d54-09e913ae78e7 (tests)	account.grant_device	01a2d6cf-5413-7711-ab08-654fda2624ca	{}
01a2d6cf-54bd-73a9-abb6-e1535ddcabdf	1798900241597	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	certificate 01a2d6cf-4418-7124-b835-7e1c5aae08b9	invitation.create	01a2d6cf-5472-724d-ae0d-2fabd88c4023	{"invitation":"01a2d6cf-54bc-76b3-b82e-7298f1572184"}
01a2d6cf-54d3-7277-a245-e71261ae294e	1798900241619	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	token 01a2d6cf-43f9-77fd-9d54-09e913ae78e7 (tests)	site.rotate	\N	{"destroyed":[],"generation":2}
\.


--
-- Data for Name: certificates; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.certificates (id, site_id, fingerprint, active_fingerprint, pinned, may_reenrol, not_before, expires_at, created_at, revoked_at, warned_at) FROM stdin;
01a2d6cf-4418-7124-b835-7e1c5aae08b9	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	\\x8ab0bf834c5095f20d13749e041224d5aa75a0d0483f28874466f83be5ce572d	\\x8ab0bf834c5095f20d13749e041224d5aa75a0d0483f28874466f83be5ce572d	f	t	1798896637000	1870180237000	1798900237336	\N	\N
\.


--
-- Data for Name: changes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.changes (revision, changes) FROM stdin;
1	[{"site":"01a2d6cf-4401-7133-8a93-7bfeb8e36a96"}]
2	["certificates"]
3	[{"site":"01a2d6cf-4401-7133-8a93-7bfeb8e36a96"}]
4	[{"site":"01a2d6cf-4401-7133-8a93-7bfeb8e36a96"}]
5	[{"account":"01a2d6cf-488f-74ad-8d88-badb5f382b72"},{"sessions_of":{"site":"01a2d6cf-4401-7133-8a93-7bfeb8e36a96","account":"01a2d6cf-488f-74ad-8d88-badb5f382b72"}},{"account":"01a2d6cf-488f-74ad-8d88-badb5f382b72"},{"sessions_of":{"site":"01a2d6cf-4401-7133-8a93-7bfeb8e36a96","account":"01a2d6cf-488f-74ad-8d88-badb5f382b72"}}]
6	[{"account":"01a2d6cf-488f-74ad-8d88-badb5f382b72"},{"sessions_of":{"site":"01a2d6cf-4401-7133-8a93-7bfeb8e36a96","account":"01a2d6cf-488f-74ad-8d88-badb5f382b72"}},{"account":"01a2d6cf-488f-74ad-8d88-badb5f382b72"},{"sessions_of":{"site":"01a2d6cf-4401-7133-8a93-7bfeb8e36a96","account":"01a2d6cf-488f-74ad-8d88-badb5f382b72"}}]
7	[{"site":"01a2d6cf-4401-7133-8a93-7bfeb8e36a96"}]
8	[{"account":"01a2d6cf-4d9e-76e3-a909-38702b8bc4c5"},{"sessions_of":{"site":"01a2d6cf-4401-7133-8a93-7bfeb8e36a96","account":"01a2d6cf-4d9e-76e3-a909-38702b8bc4c5"}}]
9	[{"site":"01a2d6cf-4401-7133-8a93-7bfeb8e36a96"}]
10	[{"site":"01a2d6cf-4401-7133-8a93-7bfeb8e36a96"}]
11	[{"session":"01a2d6cf-5409-750d-8c7a-7924e56c6abd"},{"sessions_of":{"site":"01a2d6cf-4401-7133-8a93-7bfeb8e36a96","account":"01a2d6cf-53ec-7494-b163-a2481e4c4f27"}}]
12	[{"site":"01a2d6cf-4401-7133-8a93-7bfeb8e36a96"}]
13	[{"site":"01a2d6cf-4401-7133-8a93-7bfeb8e36a96"}]
14	[{"site":"01a2d6cf-4401-7133-8a93-7bfeb8e36a96"}]
\.


--
-- Data for Name: console_sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.console_sessions (id, member_id, digest, signed_in_at, used_at, expires_at) FROM stdin;
01a2d6cf-487f-70b8-8e15-1c97ef9232e1	01a2d6cf-485c-752a-9cf6-43521ac76705	\\x1a05ca888216170e93ca494dd5d078d7cb8cfe12b0e099810819a934f61d8872	1798900238463	1798900238463	1798943438463
01a2d6cf-4d1b-721d-8ee9-53679ab48134	01a2d6cf-4d01-7053-b504-91b20df39ef7	\\x04c431f0fde1e7c76144b0502a15778a85874e9a059cd90b67ea9c4dcfabe2c8	1798900239643	1798900239643	1798943439643
01a2d6cf-54a2-76d4-b42b-976ad8f4af9a	01a2d6cf-5488-724c-bac4-808346e2fe5b	\\x6f52e3bfdad434c19f4561aad6fda9affe142a8af5c49c7c6535b87bcb45c919	1798900241570	1798900241570	1798943441570
\.


--
-- Data for Name: counters; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.counters (key, count, changed_at, expires_at) FROM stdin;
\\x716905a1edc5a5217aa9972cef19c5b2	2	1798900240499	1798900838373
\\x30c55e44c6a01dda268c687a97d509a5	0	1798900241477	1798986641477
\.


--
-- Data for Name: data_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.data_keys (id, owner_id, purpose, key_id, sealed, is_pending, created_at, expires_at) FROM stdin;
01a2d6cf-4269-7032-b86d-0530643547b2	00000000-0000-0000-0000-000000000000	sealing	1	\\x5f313d76abfafde30bae7c62b1510398aa28ff3a53ec2fe9683f60fccbfa148456e2344e84f1ec458b36dc695d8df08509559f1a632ce461c98533dc	f	1798900236859	\N
01a2d6cf-4269-7032-b86d-053183883d38	00000000-0000-0000-0000-000000000000	challenge	1	\\xa84d5929cba9d15bc882528c2afecd39cf8f7ce2ffa63c996ffe48f0496b3ee0be803f4096fc09af95e956ec477567db7569b4dc87873670e0756297	f	1798900236859	\N
01a2d6cf-4269-7032-b86d-053277f1ca98	00000000-0000-0000-0000-000000000000	session	1	\\x89de3be9d04bbf9cc33ed0ab0a338da7408525f54108329e4b3e4e78ffab0eb44e8245d769cc9eed4c076cc4171dbebd557267f377da30ab6d7b26fb	f	1798900236859	\N
01a2d6cf-4269-7032-b86d-053331df3398	00000000-0000-0000-0000-000000000000	device	1	\\xe8da89357e9273af20c526a5c3b41faecee86c1be9148fa5b98994a955c1b68e809a5a19a1f289aaf0369ae710e2d88fadad4ace3bff14cca737e7b9	f	1798900236859	\N
01a2d6cf-4269-7032-b86d-053454632495	00000000-0000-0000-0000-000000000000	ticket	1	\\xa14993c621ece92850059e47cd759ffae4e187d04e48df5b686989d3d565db827fc7af2a24f099c8e3237c74bc5812d4dee6c009a16530dceed40ba1	f	1798900236859	\N
01a2d6cf-4269-7032-b86d-0535c4ca7e14	00000000-0000-0000-0000-000000000000	guard	1	\\xebcb4261848f2840f1e87134409b183916a139871430ea41ca9deecbfbcc2b776c6fbcf4605899d79c734fd50a7c1dafee00c01399f38162875fd596	f	1798900236859	\N
01a2d6cf-4404-75cb-9423-d3e6a70b61ea	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	sealing	1	\\xedba3d0243f73ecb5513e28f7c402d65824691b3af1339804b53c44c54fb38e423b06eb4a4b3eb62aa9636c090f60f38c315defdfe0be836c6e2b84c	f	1798900237313	\N
01a2d6cf-4404-75cb-9423-d3e7560e33d0	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	challenge	1	\\xe7f65e71331a318173c8f9144d1c3402a7ac083f5a028b91a0f8a50aa06da946417a89e2644d1833ff862cfb2faf073cf9c2384ab919d45283258ff7	f	1798900237313	\N
01a2d6cf-4404-75cb-9423-d3e8314d8a3f	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	session	1	\\x58802e29a6ee3b100fc944bc1d361ff52bb150c9f6b0d2490890be3a00626a2c8383475ed5bfaccdee721ee0477629f0efc95071d6d1349899ab9321	f	1798900237313	\N
01a2d6cf-4404-75cb-9423-d3e91becbba6	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	device	1	\\x8cfccb831f2c10cc77db966d3b173ee1def01662aeb8ead0e7dc47d8e7ca278645c169047c18ba81a7cc1a5c4cfb2ff1379abfd9e2e611455cc726d0	f	1798900237313	\N
01a2d6cf-4404-75cb-9423-d3ea082534cd	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	ticket	1	\\xd99583dee92ccc66f324b360e15c68f5b19810985af865f7c66c0ecd58412e9c15d242ea74f80880e362f02903d4dd08576187663ae23f36b199111b	f	1798900237313	\N
01a2d6cf-4404-75cb-9423-d3ebefc32cb4	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	guard	1	\\x791f816662d67dfe05240990b5d7b2a5cef6b6e569f5024f1c5792904b7500377eebec7847e2323f529a59a6a533969d3373c8f4754d8fcd65c1fac5	f	1798900237313	\N
\.


--
-- Data for Name: hsm_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.hsm_keys (label, owner_id, kind, generation, public_key, created_at, retired_at, check_value, backed_up_at, for_clients) FROM stdin;
hk-7d233a-r0000000000000000-1-8805	00000000-0000-0000-0000-000000000000	root	1	\N	1798900236859	\N	\\xcc1a871b506c88b4a3e327fbcec95ad2	1798900244179	f
hk-7d233a-c0000000000000000-1-5f12	00000000-0000-0000-0000-000000000000	authority	1	{"kty":"EC","x":"eWBVWSga2pSbCBNUPVtuAUvewV923jX01E4DOx1S_SM","y":"XdJwiP5OLf8Rujs-8VemoqDOD8M7cQ_JDAW2CvbbEEM"}	1798900236859	\N	\N	1798900244179	f
hk-7d233a-rb9d838fc07657b55-1-c2a0	01a2d6cf-42f5-75da-b9d8-38fc07657b55	root	1	\N	1798900237045	\N	\\xf2c73030243943f62cc51de40f54e053	1798900244179	f
hk-7d233a-db9d838fc07657b55-1-ef67	01a2d6cf-42f5-75da-b9d8-38fc07657b55	delivery	1	{"kty":"RSA","n":"yo5J_l_cXS1Ifs60kJJDgzweV4SmWYassPx1NxDXfcM2m0VYGIwN3LdbG8BVu6BK0z81wY74M8icODcr0o2FvJuRXnhgIxd0bmhi_En-LSscxVIM845IfBvRA2MtEPsLx8AhjTzS0KcMyLxhEMKQJU6_iIqZ9vLcVLapmFcGDn7n07qmlvC2thjEC0Zn3FSPVEEv9_cuYVR0xRSC479QHMaAqMHr0fra1HX1ucnnrtF1ZC-0LAzWYd5vhe_rVFTYn37M_bi4Ks_AVBXJ-HPWlDzmJuU3Tt4On9AvdPFzo2TZqS11Cb6WHqtuXkCT0ybxJd6K1qOCuJxNJNBpW6CqqQ","e":"AQAB"}	1798900237045	\N	\N	1798900244179	f
hk-7d233a-jb9d838fc07657b55-1-0929	01a2d6cf-42f5-75da-b9d8-38fc07657b55	signing	1	{"kty":"RSA","n":"zNJHacqx9MqyGwqifwd9wV4gFT17BralrMpFQsl4CDTX2fjvI4qatGzxR50ypUhb8Kkq2e3sy2SJm8gbIC-AVGAr_EW_Xu8QvGXAA7Hg1XkX5APOym5FY0VM6X3gCCvb5XGXWr_-h02kKQNiY4VcL620l3-ArcUfQW0mKMh-qg2cnVTNSBhPoq3Q2bnjjrf7-5pbRKvnGir5ykvyHygXssj1ZUTkYGX058fabynmvDJfk-sBZE4wXQcyICCI6Bz0cD2A1ZTcID1XxDHhZAo1QF5FTI7efXL2C0d3PpmoUsyp_vcAvba_LIEkKzy3-_bLFXe3YvqL6D51Ao0yuXg7Dw","e":"AQAB"}	1798900237045	\N	\N	1798900244179	f
hk-7d233a-s8a937bfeb8e36a96-1-0654	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	secret	1	\N	1798900237313	\N	\\xf50e88250440f1c40c985d1e70c612d7	1798900244179	f
hk-7d233a-jb9d838fc07657b55-1-93f6	01a2d6cf-42f5-75da-b9d8-38fc07657b55	signing	1	{"kty":"EC","x":"zV39h3Nj9d-SQBdyo_nxGKX-a4B2zPmeIHjP6f3beEs","y":"Wn2GOMv_AhD1B6s5Y1Zp6_9gRvpnGqsITQln0zaJ0kU"}	1798900239666	\N	\N	1798900244179	t
hk-7d233a-s8a937bfeb8e36a96-2-b398	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	secret	2	\N	1798900241616	\N	\\xe778b5d42a23f45e24ed01536b7c2dd7	1798900244179	f
\.


--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.installation (id, label_prefix, ca_certificate, revision, created_at) FROM stdin;
1	hk-7d233a	\\x308201a63082014ba003020102021100cc2b142e4fbf607523678c1b5dba660e300a06082a8648ce3d040302301f311d301b06035504030c1448616c666b657920434120686b2d3764323333613020170d3237303130323133333033365a180f32303537303130323134333033365a301f311d301b06035504030c1448616c666b657920434120686b2d3764323333613059301306072a8648ce3d020106082a8648ce3d0301070342000479605559281ada949b0813543d5b6e014bdec15f76de35f4d44e033b1d52fd235dd27088fe4e2dff11ba3b3ef157a6a2a0ce0fc33b710fc90c05b60af6db1043a3663064301f0603551d230418301680144dcc3cc6c2031e6489c9da69339b72e7588c0781300e0603551d0f0101ff040403020106301d0603551d0e041604144dcc3cc6c2031e6489c9da69339b72e7588c078130120603551d130101ff040830060101ff020100300a06082a8648ce3d0403020349003046022100a8768ac6d5b57fb08df4195c143bfd7a8e8550cb98e6cd0ee0e266e76310937e02210083f0cf86aa32dc50c3b22e43b18236fb496f64a2ed013544b65a72fedf7854c4	14	1798900236859
\.


--
-- Data for Name: invitations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.invitations (id, site_id, digest, certificate_id, account_id, names_account, expires_at, invited_by, is_taken_up, kind, addressee, return_to, account_revision) FROM stdin;
01a2d6cf-48b4-7595-aa38-52f2c14eba7f	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	\\x63ed2439ee7c1812b1ac41d078d56058aeb5a4f726feca976428664f2bb3147a	\N	01a2d6cf-488f-74ad-8d88-badb5f382b72	t	1799505038516	\N	f	undo	\\x00000001ef6cb48d035af7ee7687de8ff5db6a127e44e31802ec4476237786f95391c19df8856dbd30e3aa2dd1683b7ebc20d3f10b22b94d5455b35048761818095191bcb4ca2e8096aeafd34a	\N	4
01a2d6cf-4d26-7362-a935-eb89ae16a0a6	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	\\xecdec086fedc84f572087b11d38fec0f783892c0fe4cf5d470e899613ff70e09	01a2d6cf-4418-7124-b835-7e1c5aae08b9	\N	f	1799505039654	\N	f	invitation	\\x0000000135a1daa72ddfe7df861d1e28db23c1cbed6f777cd724c0b9ea0d7b86b549334d11f53a3986151627d945387a98636f9b4ef3591ae8649bf0ffc1990887a346d5b629a0d5b392daa9d9820d	\N	\N
01a2d6cf-54bc-76b3-b82e-7298f1572184	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	\\xe85dd329a6a13f5dd6efad53279114ebbd6fc02c8d1ad6f062756622040201fe	01a2d6cf-4418-7124-b835-7e1c5aae08b9	01a2d6cf-5472-724d-ae0d-2fabd88c4023	t	1799505041596	\N	f	invitation	\N	\N	\N
01a2d6cf-54bf-726d-ba8a-6906c8410269	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	\\xc627f3d5572d2184b371223ce69683a290635c909f9cdd1a691dc14cfc2146cf	01a2d6cf-4418-7124-b835-7e1c5aae08b9	\N	f	1799505041599	\N	f	invitation	\N	\N	\N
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
01a2d6cf-426d-771d-be71-263a28472922	\N	operator	operator	operator	\\xf36852d3dee432074810bc184dccffb69cf727a34d4e490023a85276f3a55d6e	\N	\N	1798900236859	1799505036859	\N
01a2d6cf-547d-77b4-9153-898e0a48b364	01a2d6cf-42f5-75da-b9d8-38fc07657b55	fay	fay/fc07657b55	owner	\\x60974efc9684946d34c03932e553c54fc40b168a64d3fc02746c9b6eae4ceb62	\N	01a2d6cf-424d-75f7-8b66-b815038ede47	1798900241533	1799505041533	\N
\.


--
-- Data for Name: members; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.members (id, tenant_id, name, username, role, password_recipe, password_digest, totp_secret, totp_step, recovery_codes, credential, created_at, last_sign_in_at, addressee) FROM stdin;
01a2d6cf-485c-752a-9cf6-43521ac76705	01a2d6cf-42f5-75da-b9d8-38fc07657b55	dana	dana/fc07657b55	owner	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$OEOOYII45DYc-pzRNlD2dA	\\x17f9efabb348858284fd768de08afeb4	\\x00000001621cafe3c4318875f2dbf42b1baed8fa1c0f38b786cb1d9d1a1f888e7b6de4f912017f6d83249df676aaf4003769c805	59963341	["GO19a-31olfW4uL7VmGOQm_Yqp7hB-wVOmF0tR2wmbc","Fg2gmz2nB9h769wKfDSw5Rk4kqsbJTsOvOdo4mm1w_k","vfXByvN9VAKDVK8ilL_5MQ582aTJo411MClFz5wC2qU","xWniw3Sz4nUBn2p7J-WscdLgCloFC1gWVkLJamHA4e0","X2NhsYACdEDaalWCeT3PIbKSzNcASIA6KfauBeMZV28","yQC3oA2lWxhSi6Jp5F9NfemMV8YqZ-Abz30nBfzkakw","5rcVxV-8wf_RdX07cZ_t-qdn5AMhpduKTAn4QryxvrQ","ui4svWWVpIF3k7UIQzYVztsU02TDlxozCt6d3wEYsXM","5_DJ_h8dcIyUVfjVOygj2-puxSNZpJv_pN2wn2DkMwU","KLfe7JiSo5192J1HzgzYT6G7nptIlkjaEyDaI0B_ht0"]	1	1798900238437	1798900238437	\N
01a2d6cf-4d01-7053-b504-91b20df39ef7	01a2d6cf-42f5-75da-b9d8-38fc07657b55	hal	hal/fc07657b55	viewer	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$Wya1rfQVlF37JMKcmpCljQ	\\x29556ce2ad4e18d20a4e67aca4bcc50a	\\x0000000191ab95ba97bc46728b2bbe988c1668e9449c52f8d6ba8f5f79f6e6cffbfbf83563163c500a0b9edbedbe2b25d03dea70	59963341	["TBCCFp-MBPyTSk_woCGEir71UlJe0HtAQjF7DJL04Tc","S_G8rreiY3KYbTyOijFZuzYhokNsFS7i5o8KwPPLJVs","BJo8nudcX_eecOVgzx11cbBbnl-_4xa9ZCS8SD41m84","8aYN9SZ64twgvwX1HdYcxSyITLjCD1iKJHGytqMZyg4","wtnmewnsJAegParn64K2kAhpT4ckKrFvzbJkuAm--Xc","UWZq-E4kCdLPUWQ03Bq6rZUffY9TIMu6Q9ofPtnvs4I","WXOX8AF1IdsLyw93M1FeS2YPa_NJYyRG9ZDqquUXsOU","fZvxgWTHgU1untCDTqgtLASfB82Im7QENKHAvp-hygM","5eZia4VTuZ3JJZRhi-DpnXkr69-3hdBBWix-gcsKmYI","y-dstfLEP5zQbXgV9hwwpA73cSEQxxnIXTYgQC7du3A"]	1	1798900239626	1798900239626	\\x00000001e35ff8eaffc6c9399208d004a372e19a710c2ebbfa4922b79b9a90fbf8ce6921a13d059e6796cfe85e523b31a9d2f2c13180666d99346d99c17b84dc433da60de69a8c7a29a613e54fc9
01a2d6cf-5488-724c-bac4-808346e2fe5b	01a2d6cf-42f5-75da-b9d8-38fc07657b55	gus	gus/fc07657b55	owner	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$uwsQALZOxUgB9ft9ovmyYQ	\\xae5a36256d5cb0f9a6f38a23218a97b3	\\x00000001bb5d4786f0810f0b51761e15ff2abb98af806c9a6a0b9aba332011dbe9734bea2a1eaba01c52d1a8443d3467dc729859	59963341	["4XDjm_2FQtZ60ETHik_kBnrdOVli7KzCV1Nk__rjRi8","Nu8dsGIhS2MdFDaOn1dwcFlc_qMt2hzXx1x1Kj4eLjc","DpmcElF5rQfeaXqQ-4P9uw7HX8g2yDqqEVlCRIqYgBc","I1w3pQFWjaI7GrSbQ82CkExNSRfFvJIpI4q99Mdk-Y8","BhhPRkee5tY6bzgkD3otuhudnPU5lA4OBQDoqfQsgZQ","ypXy9w1MbqC1ovAHGSs7qyL28tZKVxuiqX2Z-iEbvhY","PSOdvPOKSpRskE0XJxvRvzdswCC5u6YrYFesPrKg1w0","fWpw5nLZb0b8YfET4PrzJ397FR337Vee_aYJV7whQu0","hsD84avZQDH4BnnWwDABoL-Tc6ueRAhAIRWWThqzcA8","wakGIlrhTU6PJ-y5unwe0eUwfRnGcWNqRDvBY5z9IgM"]	1	1798900241553	1798900241553	\N
\.


--
-- Data for Name: oidc_clients; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_clients (id, site_id, name, secret_digest, redirect_uris, post_logout_redirect_uris, require_pkce, created_at, placeholder_email, refresh_grace_seconds, has_jwt_access_tokens, audiences, algorithm, backchannel_logout_uri) FROM stdin;
01a2d6cf-4d30-7543-bbd9-2e8703434bfa	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	Forum	\\xd82dc988ec2045732482b9be638aeaa84a1e75bcaad3a7ed3458d918c73cfbc9	["https://shop.example/callback"]	["https://shop.example/goodbye?from=login"]	t	1798900239664	t	30	t	["https://api.shop.example"]	ES256	http://127.0.0.2:33457/hook
01a2d6cf-4dce-72a1-a591-d6c5ef0e2975	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	Forum	\\x55f4d5a4506b39e8824171f0d40f397745b666c34d02dbac593cbd4e7ca8219b	["https://shop.example/callback"]	[]	t	1798900239822	f	0	f	[]	\N	\N
01a2d6cf-544c-754b-ba1d-9aab713a8e0a	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	Forum	\\xcd4b8caf53236d3b229c2907aacb17bed1bdbc4997964442996d295604e166e0	["https://shop.example/callback"]	["https://shop.example/goodbye?from=login"]	t	1798900241484	f	0	f	[]	\N	\N
\.


--
-- Data for Name: oidc_failures; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_failures (id, client_id, endpoint, error, description, sent, at) FROM stdin;
baf22ee2-964d-27af-6c1d-84c942796fe4	01a2d6cf-4d30-7543-bbd9-2e8703434bfa	authorize	invalid_request	redirect_uri is not exactly one that the client has registered. Add it to the client's redirect_uris, or correct the application's own address.	https://api.shop.example	1798900239759
\.


--
-- Data for Name: oidc_grants; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_grants (id, client_id, session_id, redirect_uri, code_challenge, nonce, expires_at, scope, resources) FROM stdin;
01a2d6cf-4d7d-77cd-9a27-a5ba374349b8	01a2d6cf-4d30-7543-bbd9-2e8703434bfa	01a2d6cf-4d69-7484-bfd1-37791740cd4c	https://shop.example/callback	E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM	n-1	1798929040000	openid email	["https://api.shop.example"]
01a2d6cf-545f-7414-8aba-6c410755dada	01a2d6cf-544c-754b-ba1d-9aab713a8e0a	01a2d6cf-5458-7792-b008-ebb4f2d6964e	https://shop.example/callback	E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM	n-1	1798929042000	openid email	[]
\.


--
-- Data for Name: oidc_sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_sessions (id, site_id, digest, method, address, request_id, browser, system) FROM stdin;
01a2d6cf-4d69-7484-bfd1-37791740cd4c	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	\\x955ecaa804b603188ba3bf8f614b57c9a1db3b8fe58639ffeca4fe526344e4d4	swk	\N	28daf282-5205-451a-98a4-e2856f219c34	\N	\N
01a2d6cf-5458-7792-b008-ebb4f2d6964e	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	\\x8203cbb3b5594254f32ad06d847a44c646783e9c4c6aad0718ebc6f16d1b21ce	swk	\N	2d31452c-ce36-4ee6-9e98-bae113df41dc	\N	\N
\.


--
-- Data for Name: oidc_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_tokens (digest, grant_id, kind, spent, expires_at, audience, issued_at, spent_at) FROM stdin;
\\x94f9ace9c8e05f015ee97d834b7a93d3511033cd8078beb0214c5c141bca2306	01a2d6cf-4d7d-77cd-9a27-a5ba374349b8	refresh_token	f	1798929040000	\N	1798900239751	\N
\\xdda6c866d58a6706da38fadc16b9b2b648850e7ea8ab55b72c1657eada53568b	01a2d6cf-4d7d-77cd-9a27-a5ba374349b8	code	t	1798929040000	\N	1798900239743	1798900239751
\\x1e796f462c70e358141e45eca9b1185597ccf6a5d8cb6e5f3ca42ee1f2a8f493	01a2d6cf-4d7d-77cd-9a27-a5ba374349b8	access_token	f	1798900839751	["https://api.shop.example"]	1798900239751	\N
\\xc37a4ef9bc6ebdec438e6d3633db21bc1534f15d2bd40cd7dfd7b95eb04fc333	01a2d6cf-545f-7414-8aba-6c410755dada	code	t	1798929042000	\N	1798900241504	1798900241508
\\x31a741207c8d96ece08e51a8e816016ea089a65ef592f251f5a114b34d201142	01a2d6cf-545f-7414-8aba-6c410755dada	access_token	f	1798900841508	[]	1798900241508	\N
\\x39f4e62ca4f584946b38af5ec00b5c7e198d030d2d718b0b3e7411598309bd42	01a2d6cf-545f-7414-8aba-6c410755dada	refresh_token	f	1798929042000	\N	1798900241515	\N
\\x97fcaa11522ece910c0314818817b7db5202eeda6ca422041f61d2d6e1ce639d	01a2d6cf-545f-7414-8aba-6c410755dada	refresh_token	t	1798929042000	\N	1798900241508	1798900241515
\\x6b5920d68634c7a8acd71530e348f6fa13f7f0963a484a2d6234d7986e669649	01a2d6cf-545f-7414-8aba-6c410755dada	access_token	f	1798900841515	[]	1798900241515	\N
\.


--
-- Data for Name: oidc_watches; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_watches (id, site_id, client_id, account_id, sid, session_id, check_at) FROM stdin;
01a2d6cf-4d7f-7539-9ed0-74bd3cc204b7	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	01a2d6cf-4d30-7543-bbd9-2e8703434bfa	01a2d6cf-4d4f-709d-bd79-a7c7d58c9440	01a2d6cf-4d69-7484-bfd1-37791740cd4c	01a2d6cf-4d69-7484-bfd1-37791740cd4c	1798903840052
\.


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.outbox (id, tenant_id, site_id, account_id, kind, share, recipient, sealed, attempts, created_at, due_at, sent_at) FROM stdin;
01a2d6cf-48b2-767a-b21f-0f5163f20f89	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	01a2d6cf-488f-74ad-8d88-badb5f382b72	address_changed	owed	\\xfc3170e6ad1ae764f6ede24f76555e3f	\N	1	1798900238514	\N	1798900238539
01a2d6cf-48f1-7632-bac2-951bbc7dc44c	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	01a2d6cf-48a4-77be-8654-d157a4180943	code	tenant	\\xf85cb4071a0a29cf5453d8b80fdd4a21	\N	1	1798900238577	\N	1798900239050
01a2d6cf-4af9-7495-a51d-44fd398b1d14	01a2d6cf-42f5-75da-b9d8-38fc07657b55	\N	\N	member_invitation	tenant	\\xba5da2a8bc6ee451422996e9563f9988	\N	1	1798900239097	\N	1798900239563
01a2d6cf-4dab-75c0-a578-cb03f1a679c3	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	\N	account.disabled	webhook	\\x01a2d6cf4d947394be2701b2019895a8	\\x00000001ff0e4e69a9719c37a253df9e7419e4576957bfb791c3d5f87661055fbb23cdf76664d9ea1d8c7af905202e652605771b1821e0e1adb72f102325f74be5b66d85199a598435f959914043ca98bc17a7b27e2c7104ba099898a785f8aed9ee523457607066a9f256a03248feec2c65d0b4b3b9b1e1951a1a494cfb86d72d8b94692bc57790a079a7705c5a73b3e2fae6e45f1cafc73b9c88a740845050146e6d8d0112ead58a5212c02f3b20cd4b4686a848071c2b50bb9c3e2768e853b45483162424	1	1798900239787	1798900242052	\N
01a2d6cf-4d28-7352-bba0-68f037f148dc	01a2d6cf-42f5-75da-b9d8-38fc07657b55	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	\N	invitation	tenant	\\x1e3d997497ce977faaeaf5c690ff7be2	\\x00000001b7aa0b1860596694295319708a0ac7343a1fac5bbf1434ac9ed689002d3a569efbf2b8622479fd9c207e1503f8e11fa9c8b5fd51441f98973524f85262c6b3ebe6607146197cdad3218e607b36772bf366d37e5c1dc63144aae64cab914ce52ea4265e273b7276a359ec70b0bf6a589d40e2468dc9300717ee07d009a2661032356bccd09f2314e44f3b4f3508fed08ee7de5544d521cb1f3f2eadf311c0639865a3ed4b535a337ac008cce7c951bbdbcdedb9e2b7a3a76785b29bd8fde4a40253e94238d5b370a1fe255551b20563ef9ec879c5fa5272bd6b8d3e4ade52c24f6ff8e26434b0b9f6ec966e0e954c1fa5c731945c0ec03d0c00c2aefb963303635e067ab2f006eee9ca808c5d35b92d9369d3c04a12178c7b7951316e438e3877bcb92d224451eb9d2ba7eaced212176f2c165f92f80bc9c4c50857bdf704136deee2045217adc375f5818c36d17f2cc6761c003cde61a6ca5395ebd5383b5252aa1f8daa3cc251649d7599e1e537a948673120a33681cfe1345def7928ae2dd02948cd27ea246a4bee404b7744e3f734949b5f026bb56ab2e010198b6cd0a249954f56c2527b4cf662d82131c0b0230c08e0814f33c606c291672c1c1e459c524e19bb11b50126ed65e96bc9dd54c1c3a1c9a5d715101e1568b8df9cb2b34ac06f7b5140a3fc7a0442bd2957b0e527599749251ac53a91fc22485b1cfe5118f468d48aeaea49dce56c91991af043f9ad089ce0bf3d5d01b3669e8b18783c969eb84e7bf5eb8324ffac270bd495d7b9790b5c7512627c9f5683b911f95b4fdc173f1a3296abbb9ce3d57efae01274d002d2df673ef703e7508843f15e9635c62617ef4de0c0fffd0a3b7a6f1e6575aefe0dabc431fc864565765893929269b4274b7ce76b8b1a42666f2593af8d4d173b1e95709f2af6c9112cff53804d3686acc98b65e9e02f3980ef4c7794fea8de9885e42788be26b57a9408ee154d60b7651f5b55f4e023f3140e8f4a5c2ed563cec9483a543e080b38ca305f3fad71d6b57e22a03f790ec2dfefab5923bce8dc67047287286179473d854b0f593b122b0d3c82dfab090ccbab9a7c0512aaa020a95224adb2bd89cfe349b333425c465855d4e37dbe0e26fb9a6007e35bccd43988db3784073fc60c2afb674ccbd2b4f86ce4beae462c54fa0df2838727a1f8d66d935e63639a37841811e7b52fc860166ea6f4cdc94525f08f3e4b68175520588b6d5e71bbdd094c8307dc842c8f7d9214829528a3988e7e776d6eb2792d6c49c1170370d554462963db8e80c4ceee46766a59cb99e8d37efca942b007868bb64a46f6335a2211c932703997f02f42425de5488d23446b32011473a63db38f1992359cb96ecd81bb30d5af18881256167e9f3712e4efaab206002f07034ff084e6ec877084f4ffd197f05941b28ea97def140e7c9673024dbd91da696a2b6ca0f37457ede726d1e0cf66a6cb4c01280b2c47bc6bb22898cc3974343b6705acf556227ac294ff047801955bad00fe9c66a3ef739f624a0755a53633dc5078077cedfacd3fc3cae7452b40c8e1749f3137708b598394e41ab3d8c58cef7d07d2fb5dd3f9b2f12c717fed5311e128d36ecf91ba714f3dcfc5c11832803192b6fe534fdd94bccec360b68ae3983161273992e03fd83eb46b67312c3de66fdcde8c2dff498a371b15a33f1a441d5c9af564bc9637f73aaee182f27eeedee0ff6afe8d966a4eee280ca0ed5e932502346add13a772d7350475942423349f880f35437082788cdaae3a9b250c6394c6bec41e7515963c4e5acc735529336031cce877d4dc96daeb3157e8c96deeef2f337dbd9eccc32c9cafebdadd0d9c359dee577f843c097ca1b36a02eb1a267a86a5bf5ebdbc3bf3748bd07922fe84e994b6d1ac5b7493fa820254457bb083fd32dbf873e90e8298eec8e222aacfa9338d66a9dff069303ce15ca3a8d8fccb611be3b2702bf70032f9c9375e372f035968de473c2df5d35036f34db0af85e7d7bec6bd177fa075d4b9f65ffea4da9dd8d321c2e0cca026e8b5d7b7a40df26dd8961e172dd1516cb3dd21f453cd9ce6da6eab6d63fa70484fd96f656e11bb9be5f1672e369816c826a0bc879f8ed8feada30e539811973efe69bac59105118337ba1ed1e1b5836e53afc5ff954e6f74b5c22a75df7666b5f306e271ee19780be98339189d39cab60ffb0e4cab19446fc24c42543086342c6f31caceb461a54b2024aad156101f71cc3a07577342028e19d795befd38e1afe3682da085380cad8f72dc1dcba05f1eb7a66db0afeb49d3f8d6adc35b84e5e5ed893918af2a18f75efc8d0f11c09827d6213e7872017a76a90344edd14083d9a9ac1b3ad43d461cf40551e88b8d4f6456421e33755157b20d3d0f4ca3d4ec7689bd1be7e88a07	1	1798900239656	1798900242074	\N
\.


--
-- Data for Name: people; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.people (account_id, site_id, sealed, email_hash, email_verified, external_id, groups, warned_at, warned_days) FROM stdin;
01a2d6cf-488f-74ad-8d88-badb5f382b72	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	\\x00000001b282e9e9a9e3ffbb236e5b596f58046f205cf3325fc228b42fada473667d8e9ccc568230e2ca3e248ff75042c54a834ae5ed83d66d2e30082bce9d084576d9dc5df199fc8761d469ea74a6ff98d737822d119a1564611733468b7a057b64ace32087bb66e096837ce225a9524229695251162c1fc0483daa2bb82ef4	\\x1c10090e789aab0c5aa38393f9d56fb243d08e3555bbe5227f0cf2d6bfa2742b	t	crm 7	["staff"]	\N	\N
01a2d6cf-48a4-77be-8654-d157a4180943	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	\\x00000001f78f5d76151771f78118cb7167da4e5105b31bc97a406536d166055cc5005016d5ed9a4219a57191f9ee85aab3073c781345bdb5e820acda16efe5c3bc7693785a2adea118f701caf348a3ef60f50c3dabdb4f5c2c89897080120895b79839b72e2296ce999757e8d9571f7bcb0528d8d79e1f88c18da7b73a0a933ef48ac177fe67e5232dd615e18d9135b6c4fbffd36a7f316dc8430e62c3900405e0a87543689bbf7b2d7f82d1acaff48bf96c2481b43114c42f08f002c6e2ec0012ef35776c2cc77869719a68ac9bdbc8b1242b1e810afbc792223fc554e1886cabf25df264c9f3d83fc419a7f1e0fa96d7d1c4233c08c4093e	\N	f	\N	[]	\N	\N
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
m0001_core	1798900236
m0002_console	1798900236
m0003_oidc	1798900236
m0004_vault	1798900236
m0005_safekeeping	1798900236
m0006_unlockers	1798900236
m0007_branding	1798900236
m0008_people	1798900236
m0009_applications	1798900236
m0010_certificate_warnings	1798900236
\.


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sessions (id, account_id, created_at, expires_at, key_id, device_id) FROM stdin;
01a2d6cf-45f1-74b9-876e-8ef465274e51	01a2d6cf-45e3-703c-8c18-c259dbb7418b	1798900237809	1798929038000	1	819be08b-b226-40b2-8ef1-7c017b928f8e
01a2d6cf-46b6-741d-af7f-6812b13ed824	01a2d6cf-46a4-749b-975c-f0a20f8cbdda	1798900238006	1798929039000	1	a07c4adb-b1f0-47a2-87cb-be863d9e21fa
01a2d6cf-4896-7401-8df4-441878707ef9	01a2d6cf-488f-74ad-8d88-badb5f382b72	1798900238486	1798929039000	1	4a4dbd20-7ca7-4f4f-a2b4-6f479a24ab2e
01a2d6cf-48ab-763d-aa6d-225a7222b456	01a2d6cf-48a4-77be-8654-d157a4180943	1798900238507	1798929039000	1	4f84d77b-3fcc-4053-9af5-9115aeae3fff
01a2d6cf-4d5a-76ff-9a3f-4bd4cd9e670d	01a2d6cf-4d4f-709d-bd79-a7c7d58c9440	1798900239706	1798929040000	1	a93c6841-8ec6-4094-8e71-59387c5c4c52
01a2d6cf-4d69-7484-bfd1-37791740cd4c	01a2d6cf-4d4f-709d-bd79-a7c7d58c9440	1798900239721	1798929040000	1	e11d5474-2a34-47d8-a354-a7e3125b12fc
01a2d6cf-4ef7-7329-ab9a-2fa69c520863	01a2d6cf-4eee-73fd-b909-1d7e498873a1	1798900240119	1798929041000	1	c4791fea-b2c6-4f22-b95f-45e3def9cd84
01a2d6cf-53f8-7766-96f7-a665597b8da5	01a2d6cf-53ec-7494-b163-a2481e4c4f27	1798900241400	1798929042000	1	bc054b7c-9766-4fe1-bd3b-8f099c052c11
01a2d6cf-5403-720f-bdf2-dbe69c1cde9e	01a2d6cf-53ec-7494-b163-a2481e4c4f27	1798900241411	1798929042000	1	3b603406-026b-4d96-bed9-eb1118350586
01a2d6cf-5445-763f-9839-6e71b3576a0f	01a2d6cf-5413-7711-ab08-654fda2624ca	1798900241477	1798929042000	1	ce5428a4-89cd-40f8-8350-0ba2eb7a937c
01a2d6cf-5458-7792-b008-ebb4f2d6964e	01a2d6cf-53ec-7494-b163-a2481e4c4f27	1798900241496	1798929042000	1	3bb7c5c9-716a-450d-8fd8-9cf7b943f83d
01a2d6cf-5479-7549-8afc-647cdeecff58	01a2d6cf-5472-724d-ae0d-2fabd88c4023	1798900241529	1798929042000	1	7f57121c-ac16-40bd-a763-619c19299008
01a2d6cf-54b2-70d4-b830-3a66553507fe	01a2d6cf-53ec-7494-b163-a2481e4c4f27	1798900241586	1798929042000	1	e8f0969c-993d-4686-87d9-2803eb599e0d
\.


--
-- Data for Name: site_logos; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.site_logos (site_id, png) FROM stdin;
01a2d6cf-4401-7133-8a93-7bfeb8e36a96	\\x89504e470d0a1a0a0000000d49484452000000a0000000500802000000113fe963000000924944415478daedd1410d000008c43042f0afeb64618217e924ac93d2e7da02c0022cc0022cc0022cc080055880055880055880010bb0000bb0000bb0000b3060011660011660011660c0022cc0022cc0022cc0800558800558800558800518b0000bb0000bb0000b3060011660011660011660c0022cc0022cc0022cc0020c58800558800558800518b0000bb0000bb0ae5ac9b2016bf681c8970000000049454e44ae426082
\.


--
-- Data for Name: sites; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sites (id, tenant_id, name, origins, policy, check_provider, generation, next_rotation_at, created_at, pending_key, deleted_at, colour, logo_hash) FROM stdin;
01a2d6cf-4401-7133-8a93-7bfeb8e36a96	01a2d6cf-42f5-75da-b9d8-38fc07657b55	Shop 3f5f3a51-79b5-47ba-9b5f-4d51ffbd804b	["https://shop.example"]	{"rotation_interval_days":30,"data_key_rotation_days":3650,"max_keys":12,"max_active_keys":3,"auto_reinstate":true,"session_lifetime_seconds":28800,"hosted_login":true,"open_signup":true,"password_login":true,"bind_sessions":false,"human_check_probability":1e-12,"email":"off","recovery":"email","account_page":false,"self_delete":false,"guard":{"max_trust":5,"work_after_failures":3,"work_bits":16,"max_work_bits":22,"wait_after_failures":10,"max_wait_minutes":60,"address_failure_limit":60}}	\N	2	1801492241616	1798900237313	\N	\N	#a2400f	2e22804fe141460fe9e552e38361c999
\.


--
-- Data for Name: spent; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.spent (id) FROM stdin;
\\x000001a2d6d3d9cba9bedef3d0f08ca0f49b148268be285c
\\x000001a2d6d3da908d44c17a769c5cf9494ccf47fbaa079c
\\x000001a2d6d3dc034ef619731d7c55c270a9721ca9ae3eae
\\x000001a2d6d3dc7283e95342e1697220cf60d0c747a92c10
\\x000001a2d6d3dc86b9f5f3afe05e956d6f71ea0d2578b0fc
\\x000001a2d6d3e133eea61d18f898b01fffc138037f8c1826
\\x000001a2d6d3e14471de66743f6801b7c00e577ea7b846e2
\\x000001a2d6d3e1811aa867dfb21475fc876d40eb1a9e33a6
\\x000001a2d6d3e2d2f1c439e0c58b3648361b5e65ce1b31fd
\\x000001a2d6d3e4508ef255ace642e7092d451e7684fc4e32
\\x000001a2d6d3e55a29ece09031cdfe3d27ad676c4be482a9
\\x000001a2d6d3e732927dd411798dc372c76bced729fcdedf
\\x000001a2d6d3e759967efbd4e850899677494f57097888c5
\\x000001a2d6d3e7cfff4ed6cb06547db24fb3ae9a32e2ada6
\\x000001a2d6d3e7de8878c9b0f66cbde63a3ee7d137c4b77a
\\x000001a2d6d3e7e69cd07aff09f4b796167e3ee1a747e56b
\\x000001a2d6d3e8134462d9f7bb4393c6e6ace1b5c5385cb1
\\x000001a2d6d3e83313dec116e3e5f3ad2816c40da94dac86
\\x000001a2d6d3e8548e75c08425e50dc237a4e99b4cb116b1
\\x000001a2d6d3e88eedefa9400d5255f7e36867399ebc83c6
\.


--
-- Data for Name: statistics; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.statistics (site_id, hour, logins, failures, renewals) FROM stdin;
01a2d6cf-4401-7133-8a93-7bfeb8e36a96	499694	15	0	0
\.


--
-- Data for Name: tenants; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tenants (id, name, created_at, deleted_at) FROM stdin;
01a2d6cf-42f5-75da-b9d8-38fc07657b55	Tenant cbfd7149-164b-45c9-9d04-73a057c49333	1798900237045	\N
\.


--
-- Data for Name: tokens; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tokens (id, tenant_id, name, digest, created_at) FROM stdin;
01a2d6cf-424d-75f7-8b66-b815038ede47	\N	first operator token	\\x623e54d1c7c8101a8aa9da34f5e0093296054372c1b9fc16dc312aea95048ee9	1798900236859
01a2d6cf-43f9-77fd-9d54-09e913ae78e7	01a2d6cf-42f5-75da-b9d8-38fc07657b55	tests	\\x916a5dad710af2e26826539d1f5b784ae1d76c51b09565c3f6dfd3e20551ca38	1798900237305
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
7bbd8552-824e-d3e6-4f88-b2bbd53b9a95	2665d846-2606-95c4-86f1-23d05e81506d
a71babc6-990b-8074-66f1-6513e5e7ea1e	2665d846-2606-95c4-86f1-23d05e81506d
a87be95e-0ae8-1b4e-f3aa-d9f32c5200b3	2665d846-2606-95c4-86f1-23d05e81506d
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
f9dd48f5-e7fb-4130-83de-12105176cb39	23a9b9a9-7388-1293-618d-013e183525c1	1	1798848000000	\\x00000001958f82649051348c17a51d803d73245f4272ff8e72a289e1ccd1d2a6d56bcadd71c63a98d0bd37ee19c040eea5359d8ff28051cf121b5f5586086b033bd21bef51eed669ef8ea7a9562b26e4fb352b6973fec45a7b89023839b668e2ecd50434a0e6ceaa6d4a1dc632925933156f59440f8fa7fae3eac69ebe2bca534ac041c09e242a4dbbd8305d2e44cc7e8a2af81da311279905d936b647af416198adc28d2ba15bd87199c813fc93692f27c6789c25afbd03a4207694ba2376015b60ca7add27b37b0723bd70d5441cf22544ea548bbb2964388379173b3134ec883a46ca57bb0cff481c2a732ea6aa48f50b594488ccc61f8d0ec7b4c8c909e992cfa115771dcb7688dd1af40fb04b05ac74e327a61eef2def6d34cf6406fb63904fd525c9cf6ce1e7e19a52902faf4c9d0d68f8f1699d79a2017d2e6dfb284772d4f4999d1b508d93b4e571619b0b5664eafcbf7e32a7b90aceaf5289310d220319b29bf9c09c1ef50306a00b185f324d010c057e1214e61e264a44d48241581b7bede28cb0c62652e0897cdb867f1fe8e5629f3c88db6e66daeb34d6d3d31c157ab580e0c4630c50b14d0298ead9737fa4057f680bc6cdbcffbeab99c56c663c9c72edf2ba8f499fb67de4a63066b452c0496b90a319f6e3e015f3455c6577752e7eaa3824508c3ddbd7f6b59493e63972567f8ff7b9456ca3eb2ef05784ea9192bbd8b14f424eee7b36d09dcd7673625870ee99212f9f6e939b8293c181f2e47b2feade1d797b8505fcd8615ea20dfa87699d6065061cd8dd57793deb38e07892422b7e3fdf86fc09b61d6c5fc0b37479557b8b9094e3428ffce69e706de77894b14518bcf20a064857767d4b20ec10fd702c1325d1ab5973e696d61e4e2b992cfded3cd17802e08b9136dfc42ba61a159d85e6c651c2edb3aa12858d802bf59cecad409c380b98c3799c22923c0f68c6c6043b4ce243e0df980d5b4cd6fe5871b3d2c5ede8387ca0e55e44cd0636375ebc7999ce6daaf5f4e96bb8a0ac262e1aee94dd1b4a8b93f365a8bd4e12ab54a1ee293eb7b3a05613082a52aabf92eb15c34df9c702e0c0e15c678d78cd43c1c9b27886f83fcb274dc7e63125f3aba220c9daa3afd9845c6813f9ed96235af0224e0b1186b89860368a600ddb5dde250fb9a1b077e6ceeee89e5afa1df8282f9ccc0ab72f44420bbd318a7aed2bb5f44bd06a5b761c0356c5d8533122c8f63b7cb12807480dfccace9e5329e672151791355e300dbd1001f0d0acee69da520880331251575c0a5526ce8264c2a0749da5b8879f9e15fc8888dfea3abf118c41c0a53f132695265d3cdb6e98af1af065353e16887228327ad35983c4e5edee298b01da4169a691d0d42519eff2386634ddd028529f394076a3319d17b61c0c516e2d6ef04cee8035df11917e44060e133012308ac8b948d8a6c1f17a17d3d5aa28fe5b119a7634ebca73f1e0041cc940c25956165958807a57308bd27d55502365ea3ab3832d03964f22cfdf251c998aa0900318253102980fff41f558e5f52350d7443d2e9ca085bf6be1de6e1cae1fcfa47aaf745a540d24164ff8d3cfd0f41ab74d4c780b512fda8da2a36f69e5cf9191d0883cc3eb0e3ba5c4cb39a48b1fb2184811183451159f8a9804fdcf0da907269ca8de9b2e16f7e3f2a558cf2c4e271464411f9fa1f08f28a654a2f6adcaf36c89e96ef07e6490015e590fcb1f8bc6743f055b62dacdef77b0c7234e5a5f8a678b0e7adc72de4ed9a6e4dc393ce94676eb485c0f0f5ca8cbf95fe2e9c33bbc18676230924a0a35420a833198b01e098e981b43b9e9177d6924e3e32b5706ff4eb460b7c5347e745d385dba93823848381ff78bd5b18e8e72baaacc9296d8d793d6ceaab018a0b1574ba99eaa0d1b637ff4841ec2f891fbf7808a83abade165b9624536c8bd745d29c1f6098a07e3d10aacfaeaf90868ff9ee005aa06115429586b273f76a575ee57224d1defba1212d9ae7e3cb9bbd63b4621bce738fb3b81a8e03135f02ee56e90004af6d3b32f9e24e433ff5977bba8569d00a044e846ab28e50d61083bfe2d9f749af8a8a5de8959e7f68ba21a7ba0bf5ab610ece6b629275f243fc1e9c788c7259d5dd0d98b3cc3240172468bd8cf65e8d55cbe932add53b151137d592fe3258259da41c609c1099338180075484be204eb06c315bc5884754014e02b9b173852035dcf7b2a24232c21a4a4f948f1b197317a08997dd12a45a2f9cfe34317710adea1f54d37
e0a8e3c4-486f-473f-9299-3739cfd6db8a	2665d846-2606-95c4-86f1-23d05e81506d	3	1798848000000	\\x000000014dcfc47aacd06b3206306b098f795e64f216ed3a2b8b78bd5ccf32cee54d98a84380cbf699834b17c28cc8af0b145d4abe5690c27914efc4288925fa1d98dee99cc2b0a0d145d5c487e96a789394818f4f8f8d53d45ec0a7ab589ce97a607974d0b07de6fb09a31d014af9418eabfe609bf92a546bd830006b7f91b7f9fa81496a32c376f08c2e37e594e075c118ce1e9379f40cdcb0e0897191ac8234efee226431c96d222c0248fd6cfe55290e1a4850cdcd087bc59870a06ea53b11b54d67f0145355c50a46a96767f48e2baac5d35ad14383b79697e93acd9df0b694077fc33ea782d4894557dfdb640a5d78f5eff1366646210ca94ecfa2dbc3c1b14be3d10dbb21ab1f6f1021fd4888f89fae5789498d6f51536d278932a1b4bf9c1e68a45341ed00e1aa6466c8fe30cbd784d074b0a7b48caaae4a46232190333b24087b8bbaf8d9ee11667c6f397105cb576560bbc532c020b852aa34d1eb8ac29c4204fa8daf0b12b5375704a6b01758d97d7c794a2fde9e62199329202118152d94f48dd54bcc26acef88f6f2ed1d6e4fb3a29b5da306b1a425143bac19b91b75f6d42470a1c71451fdec2905c1a6c8aa92c1369f2c72080152986ed019365058ad1aab943b8ce0d3a5b874078350c8c7df28106a28954a6fa510735fce271cb55910682ad36b67988b163bd3940a6c2642671cbdfcc8f6670fc8df12d6362aeced6c610a508196c22418ea3963df7d5cadaf91174176bce4cae14f6fe1438a70143bf3fd1ee424918b29c814a17a1138e481241204e76ea7f09f602cbbb7c9df40d2c7b5b8967645c23b980baba237a315f22de3ea2c765a9eba0d3da816f2e2373d9da2af4d2b7036730d3015a84ad45f205757f6d062f906657c12c68bbcf5361f70f6cc583def60549e7fbfe35e999e91ae467560c75b0ae645465b4718ffa93b1b22936ff04ef49cdc7b1dccdb0caf096d56462bb7b91c37bc63d0b3dc8413b799294a4f6b10bdd9627d43a0fc17d618ccb81edb3f449b15b57891ef69d19370a68f74fb9b0ed329fd53d4edeca000ea59efa50dd1e88e8dd6d17614f580865317cc4c51aaaeda3bfd1c061f6e894dfc2f005bb118a71bf960840fd2d33546ca510aa4bb4da5710a2adeaaa769d26d231be21a36ff35d640cfbfc2d367e81f83d49caa3675fbd71769f8d9734b74e6f13ddba8ac11eb121ce40247b8b328962e8d5cd1d60b0adb80d2ca58d56df4e2703ed378246b689034d560e4ea6ab964becfcb25dba77d16dbe8ad3ec26addff5163f8c8ada46598236063b55f9e347e1875196529070f6ebed7791a3d6d51eca6074c46dced8247cff79b15b79b906484e23e58c12a911fa5ab00a3ffea70428bbf11b4e624d1c8e70a09dd72b72e2ca097ba373285473c95fa8853820b957e4c9ca67968a0125d21a0d43c228a58b5ae48a13dfa44d00ad1427e2a58a60c917e3bd960120a36f19a5bfe077f1c1e5546913859c62d9f351a23e9cb48485af2aadef71df66d598871d1f9e88e094164dcdf3d46b2f6171d0894c4c81f7a484e1dbea240373c41ba8e71caa5ad3a60ad9d70f74d2ae5cc2bfc3a943639f757b6a6b02540093e4a22df0f94b03399fc484056c0b2b203e72b199257ab214a4af83e489c24a4c8d9ff16e7adf3b170b7e0ec7c0fe6b7a7f57ff658f0ee213f54da0c603ac0d55ba7fc4094b8dca3ea5de201d9452ca129f86f44d0b542dd79d742d15d6f41367d5a9f42a21b374a3aab9811a564a6869030919cdff220f48035ce652fa7fe12909d4ec2dec8702f0baba3841838a68b749efe25b7acc017d32d1667263e3978a8d6f14d89d1ad4302bd7c9d7b0354c33d1b02b84bc6ce5f32fed3dd6f133486f5a7337ef0a8c9d7ec7264e6b1f54ae70fd6ac871d846599932d332caec33cb6aa47b1749d06829b0fc5a77f817cd44e6e6a60c88533d9c3d997ae603355b918a0bd5c6fa0756037bb627f88dc5d7406d2cbce221d5fb32e2e01524a573c60894edfd4f06bab42aa9198f2fa83f5050debfeafe68fa0f5895a47904dc8b79d20fbd1f2e10742e4094c4a9d61b58031bccc18e82bb718d1370fb0ef89e79d15a54b93ab2e45d3100d50bc3a49a628591e4a1e3eb861898dbb792d7552431a661896b6e4f4ae5a979aa1a88ddf88a633642de98962b4cf2cd91407256543e9ac317b38fe72c3faa092da8513849108745e10a9ac4a197c4e14f781b668382468957a84d220c366f39253b490cb4a1d5f6f5c0f613e5eaa097c5b5affc4a1a96ca1a5b9abd11774eeffbd675e47a8bbb81b5525c61ecf75767c86ebab690b40222688e557ce6e3c45c2703de4fdf7cb8cd8cc3fa095a7c8c84a34b04492b146692fb4c474c92f6a60bd3d037f61058e5c7b200a672df1f920335a8a5b39b569bf53b83954fbcd914682f3dadaed714c1ec736db1627e444ea4a54a61fa60cba803d2a4bd5ecc58441fc0f7c3b6ddf11352b46671b12c87150fb48da92fb0cef11cbb18dd72d045c59136e4fe7d9aae421b130b8cb4ea9097a3f9cf57cf70fb85731f89a62aa5c414f6c5954c8674ae43d253a7c3b2a7db93af6b02296b9ce511384d913ed6bb2c357ad5688b4adca8d216035e5f9c6b207681aba950b21177d989bd46ee8f730a962c061455995a15ae61ff3fccce3abdc5aa317283294633c8fef5a779c6d2f3a45210820ceec491aff70d7c2dd6b4cad3d75374addfd498fae6854274de30768ca11d054bfac992837eaf97d969de184660b1c7ae66127df37f83b172c4492bef713dc4779c607b230776c22c666e64614f8c599a76a0a22eb2ff6fa25f12bf80008bebee946092918636991584d1df90a9369951e3c0c540b5c1d4627cd736116ac4e2dc649c4ff90303af7b2d6c5bf4ef78d52ab2db0b1c028e6cce460aa26af856ba6d83efee2aeff604c833e61befba9425dcdbbabe1705c35c34e3b3c1459f8600224096b717f10ba7356592481051f77bf552d082147418342b8d0e4bb3f3f9c2e3a942e4c8a228a6b97c48bf0729e711a4803ee9022d0a0ade132666fdf374f0204bca80f863481963df7d6e958a9e80d459d2db86e0c384a3b396181a78c9da7adbacb78cd7dcc1a0e48fccafa66bbef8e73e171a8dc922edf5ad5cfc1986be21d730b25b1b071792013ae7e93e71f1abd038f03dab8d5c3edbc648083d307356d2c1352977007cf3fc206d4bb73e82733777a5888a5be0d8ff7fdbdc1
c99ba484-cd9a-4bea-8dd9-e2268057f4b5	2665d846-2606-95c4-86f1-23d05e81506d	4	1798848000000	\\x0000000190718784c0194062e94356d2e3d91c41675f88006d3175745707ac049237c6e50ecdb38d910a0714fce3d3fd9a0f0b20c1bd07114c6e4fc7c818d628148a7019d83b427debfa06e2d4067791c3f0e822bfd12c708497b12a38a1095345b5feadd339b660842a4172a56f145c093d9a8944694d6dd8940918e5ee61222a54b309b42d0d24592408d31dcfbf2b0428de815f08c4f4fc05c79d074d643b3318894901e242896055d63e3d08d138b9168f4f59a046d4b3a147b15cdd72870f296c9594acf94f4b045400bbbf76c3ee65e44a959763d2550fad397d527fc4cb082527b4fac8e1dd2982ff00d3156d1821c33a7d4d79df1c65ba72ed12f3ae828fd45080f746b68259c78924c871aa74f4a401a711c426e56aa660f49e75325475ee31af9844139e3300fe461140db99f56d24587086e4f384949d7168ed85118a327e9675ee27b3ef681fae6572273691f39c20b71077febf5baa3fb15b8e98696aab105361fe8bea9376ac7bbfedc889d776ba3ff8b64c0ce054c32712268e4caa2b2939f0036d9f768b8f2d6ee438adb922f00250e49a1aece5d1cdfea69ae32789bdb03c95f4468dd4d9bfc32cd57a6953b12c1b94706f53d4dc7c52898d1e2cda7ad1060efaf2303489f396ba54f451b152e10bc2cf76a8c11f29434af35dacdd2bee62421a6b2e0a94d345f1d1404f82c58a50419910d305f2c3b55f98c661845ee8929ae4f68bca2f5953a62743a6df48576c9ca4b9dc6dfdcfdeb51131206801c979d74a9060793ae8931cf722d4a56f24b3574b3f61b58d5f9381f4322b487d1c13f37a0af20a44c7d93c6ff72082fe652bd88108f14ad03d72eb28f0453f9996024d2e57dcfbab8e477e6173edd071f631f774de68eb2f89f1a8e90fb8af1178d0692dd192a471e0343a6302f438888b4c9c2f0b38d58a4543224ca9682ebf1ccc8f641581d8a774e089e0c790f3700f81b3357f0b1100f1e26ebdcfbbebc27cceef3d5e6eed61519ec74a130f74e880241344866966178f50c035e009de0c96661f4271d6eadf29fea75464f6a94117155af6942c6fd358e7d88746d81f5c94c69a1e96b0b03bffc7ccb0754afc32fb02099fd7c93002d7069cd523036f1eaaaf1cd02fd87bc170b13d5d631722c38a8d5fbc1abe470940a52ed8a7004f4522107f49386ef7a8d30d009c78840198cf9f15d85b697b8fc7f059802f3c4cb112bf90b15229ec1eca13eedb9234caff5fea53befda475286310eb920967a82941fbe4ab4a04790aac15efca2b90c4c3b0b696f184931c23fe5b3524260bbb15d903c8ce3ab5c680e32151d0c90c5203783a424bcedce138099619fbe0c19e619838cd8b7d8a07dca7aa9779951b7622ccfb5d0838d3e1fde3d93bbcda6f2798e810a7e40f75185aacb5b9a5375ed2f35e05c3bbe05ed174b8c5e7854ba2ae68452125f757652a110b1ee72cfe0cf37141f7f1cd1fb608353ed6a9543d8b13c00398271927051cdadf24ae1ba1e837e9c6b3c02303dfc988e887acb5593f9b08d6444f51a162c422db4cbddb57aa24a371c5c5390c255ee2a9b13f712ec5005eb53c575b3c1be5d2df5e5e50e5bb1ec8db21f07c08f59d2bad5876afdeef18694a0c29df287dd361b4ec115eb02c6a381ab5db57624ec81c0966e5b5ebc858670919e61162023c43fa97fd4a7ff64460789cc2ec77fb175e26baaa61924d81ac20070ad3fb36fc371dc2455837e96427a0d8796759914947fb48afcade383e345f6cd6fb6aa88f13e23264d94082540b905b7dfe23cf9a23a29115339d39804a887dc9432a031b34c96cfb25f37fe726ce268917ed5ad144ceeb64a816ed1581121b926dad88ce7acf16a74efbbc0d0527060ad572ef2666efbd3a8513d01b0cb49bf2d2c3f88d315f70dd0a62303bfe79f2c33f38ff47888170e7f2448b672ac2d3eddad002eb633a320cec47b1a189aaa79978f3d3ff60503790dee70700356086a5007cc5e165489d4f87e2909ae92419073cd9d3a91ba766effe2689d766aa6a76d694676ebab23a54196556ad3719f5923612eddd8741a66dc5e9391e58dfe4f4884b1a9f37d08024f424bb59f051327a5272c65a9b6c3f96ea6a75536993c01efe269de4f66418ce75e485fdb6bda1559b1c44aa999e21f08db3e2e4b59974e20279ac73fa2e09eab85d948671403d2799a63ed5176e4e6a189cde5e41c47adf9008c67955a75ba824e3a064964ed57342b27697ac20cded90b0d72c7f3802f74ef644cf9af2f2c4e729c008bef6088580643064ed66235736bb4a7c2c2d6e3d1ca99cf78cb5cf11f3e7b47f20464613047aedad592509c0b25e1c38c357a482a103bb38cfd8e6d4ad727d768eb9bd4ec25683087b9cb6554562a2374296ea16955d88f46563ac04071b9eacfef6a00ceb630ef3a2f55e537f5b0a0ff89a705a6486bbbb6b1334678574db47a1ff6e53de1c710736d46b3894361c071727aa4d36e3f2b958a271ce84f8f251727f1449d8b27573d143ca2cc67d88b27dee9c7e9a20cc66157008932c3596811988ffa31a67377de5882494ae8d2f3750348b22ee7ad0eac9a9d863060e0ae696744666d24fad194b085e87eba9bb48df4d0ec03c7d3a59abf8e932078828abf6c63d32b2a48354881fc4504791b36e555ab3287f5510ca2b62a76f3ce98c4915ea6b588ca4b0ab4b611abde9be295125beda16d82fd5c8576ea82a56fc67415b88473e7452f2aea421895b1bc272a2d83f9cc1de302084a6a3624428d9a3a89040982d319348d41ed3e8909a01507d47c3b2725732fc595a9a4cecabeb3435af47db74e9ab6536880896aad6b35dc848bc28e23ff852cf547b98a460a31380d41f5352f6ddba9b88bb34b090605099633402967661c2d0f890550dc613b46dd606c46529fb893ea01ae30423c8776230ce51adca8ec445a4d503edc1aa249b640fb76b91b239beab8a3fe3bbf02f351973bdac03ddcea7c7aedef4f29b165c494b7c9a85f3ddee15ca3c3dd66eb0b795df09653d27bab844695c019162d2e43029c382a72ac9ec3c8d87ef9fe85d88203575079b7404c09bca9a58cd2d09f3bc2f89b35dfc171c537ee128cb9676f6ff9e59ca0e9912de69aa4125bf56d2f05381a21d41b72a42e898940cd62ffa7f86fba8d81f38ef0e418e4063bfc20692da08dfc41a0fdf1d69b107fa79a4a80d387a7e3fe1cae1a60a611cdc149d04efaa6e7d61d59376308b765d9098b2baf30701bae5faf35f323b202a882832882169d8603696ab38980027aea781f0e0bb77170ced8b27ee4a561aa5ff8ab0f880e1236838625f5be64f7f9ac16a2840e9fa8415d4f125c02431311463e8c78c513f0039975c1d0f0796d2ffb6ee266063d419050dc1891931fc986839f689e5b04a5c6907adce1a83aef910a16a3120a3bfa431936038297a950e276ab2844d97aa7e9b89987fb4c530091d6e905f6e292e57e1ca62a82a7e8993cd0fe2b810332ceaa96d067d545e3d23666b79458755dc00e828206fe364b265b99d17e73472fefd3c171c95db9ac00a8374a74c8f7949ea842b446fceaa8da1b57ee8d6cf03f3d2d8ee342115e2c3a0564d23a17c00af653bfac12f52047b09cf2eb54c41140ec3ecd71dc2e47f4795c497c9acd206861ad314febbabd6e3cf9b22c17b4d244b75beeb9ee1d6b1fdf03513734b2a0648a07ee42a18a88b1ac3d1e6bc200ea8b51a8c8e508ff00ad56e915ad8725a424edc2605f00ba62e6067d2c24ec2b2c894a28ed53a6122423738a43bb2cc6da1ae3e5df38b96f3d629759b0a20f9e0c5a814fc91b031e0e45a7c4633c83d4822109528ec764541469983d8ae713f528230a4458fbb3e5c1f10c33a9d30666bf98dd3e75000f10865562a226934055c06dcf627145e4cc3c085d1d34c9b8e71a7bdec23964fcf35f8035d53f13823210fcda23188fa8f7e45f308d785b0134588160f964ed53bb2d9c7995545a0f3d686a8a760bb9c8995b3486868feafbcf1c2abb0959c41f0627c1296d5e3b990e98a3a14e15b1e1408c56ef98e6e7b5a1ee72abd079b2fc54cce63ce589c84c484bafcf71702f40916247217937aa658eb6644b26d9d4abe99a70ccc51d9cdedff16de1e0c9b805e25236d599143ace49002eb9e8a8ff2e38d11bea93a2caaa8345f66c34eef87a64e7d7bbe7ff5b041858cbb0dc1c7271f7a75c51a9df5c470480a679985b250c413f3b51237fce6e3d58272517a189a3418ecd530bad327efa7b8e797ce091826bf0ed4b092dca16752b86587d220077a1fd4bd05c3071b3c5b87faaefddaa3235f23022f94ee1c0fecf9b41b44871b825b2424aca63dbd4806ff4115ff7fa3d3512b7f1e5d7244374035417febfa15f5e6a4382d8445019d53cc4e02fe8763577bebc29cff4251ad3aaa0b4c3f6d15fdfc6f7ad4cabd877ff6bab141e566e722e6f04c28cb677e01b5e27f8a649f934668b42689dc90466a24bbfc650ad047bbbcb0f4c17b5056b018ff489e77c9536dc8b47b7a2f065bee89587d82b3ff964faf15906d41f66b686be3680e8f943f2641d06f896b75ec2f38201028394723eb48c768e9673ea01cac9c8d8b60c62516ccdf3ecc4be50c501f68738146f7151ea73eae6b2e4f6413f52435ab682709bfe814e51dfd60d3468c2921f3161bffb945203f949c489c7497184152844dced3ada563479267428f07d9a156a80d3b6955854bb334920de4477d04cfc56f510e8ec27da2156fcb7d9ddd56d2f279
dc35f747-5ec7-4447-984d-38c1161a6b52	2665d846-2606-95c4-86f1-23d05e81506d	5	1798848000000	\\x000000012ac3f82e815e4303958ee0c03aa803c5bdac1303dcda2f3e8a2eaead895024b727358a35d6a5c4b349cf4ebf2809b3ca49e52b7967f4b7365fcecff064b3e53d6d2c1743c3f793241ccc7211d188bda6ae8ff301eefbd2122c6f6aa8b4dac2fd213312fc4e3e4cebf682a408f184f85941d985db931f3319a3cb90b564cbce47ff240b3b4b7d29527e102fd931a225518e0ec0ee34a57483e7fa8323b9274185ddee5a8f832af60c29cdfcddba13be92d45e42d8683269563c0930776dcd640f10acf5f3ebe122ee83bfc4254badbc6df62d07b6ba8f6fbf3efa8f27374f9125e92213213919c8b6ce0eee993a19df1b31b88de492dd5e55ece6aac56d5d5ea3abc526c3605e8d9ff9d591c2d30b0b835e636c0cda454720c1c7afe5b17cf484d2befa3d288822e6daee366de240db7e2834aa5a49eee186d5caf9b5afd79f0d122e82a9789b392f65aeec62547496787762c3bb95ab3d292ddcd1258c50f6193a8b7c7945461c5e86b09442b0f170907f666ddcfd75e86e3e2254f04d7345431654b98f535aa3a09aee8f86ab87848c423493e9f5e5a617ea3cfea0d26055503dfcc3be3bbf6f81011d47ec63dd8f4f011b609885a4d7cd4aaeb395f83ebe956b1b93f52fbf1839fee20758b3a8d90b618562e15b30ea83639c3cf6729849135a00916ab6c25925ec284448d4b8b3624aa1f6dcf59f98ea21dfd4e04eb8d1f3c25c6586f1a04795cf75ffebb6e5fc060a77389baf7bea79929a085686c20c9cfb5bddbb8af619ef000f4ed2bfe2579b72de5f830232fac5bf098a4a9caf9dafd2bfa2c507015b5db218ff027d14a3bce5b1824fe2f69636fabfa91fa7e9f9315d399b72714b2765a889f529812d1ccd5409bf3806f23e7ecb3e0177ae3f1e8a8c6daafebb2b70b1fa393bca1ed2ffe19931c8f0067ccb5a69c086548fdee27145c3bc2e93173eeb203eb2aec1a09c3f73994a57289b4b506ade705d843b1cabae3dc47dda04fdfcda56f7edd8fdec0cba816d65dd0dec93492a54f42c9ca7dbcb46a5dbf6c5c95d4f9d03fec9354f6b7f34d812eb233fcd0734776368b3a47a81b4d03f52cfea2a80403af35658a9eb3ffb724abaeafedc6b367a5ea4ccdd89705872bd5569ecbbe37599d76a6469c9959f998f889c17bdc2c28adb28d8eea88bd965d8317e086c0037ac620f035e4701c5e2fbd8ba64ad0e1fb91f9e325c2a4174cb4dfadc8bbd335f64c908f62d01963f14955adcca2e5f6705d4a4147e4a47248b2b44d9c4ff147087a821ab933494381bab8810112262874d678459a349d8ff999f2b0fc3a87f2ee8149147bf9c43f7cc2500e5f60a6d3f019556cc2da7fc05ac28577ef037382296032912a8572b748898b8467adc33d25b1ed38a14b37cc3bb274290ae03f64461440c861752532db651dda026b10563f97f5e82da67fb9685e9defa1bb1fc9160c1cd9546e47b1d934588b6ed530eb0a063f7a00f79d7ff56d3210e78642445001fa0dcb95a936db496fcddc6899abf4c4b407c9c8d771e5b76b0815d77d037393b9733e50510e7fd22caf81255f168539a642865841654124023156da3fce706207291fd4835a8d39ccf2c1fbe1df0aecab30427b7b45e7ebd81524847362b36144ca7cc49296864fa3a87cf5e8012e25c7e9c5f59cf3ef4d42fe532b82dd776e836739800797823d76d7d1efeea801c387e71342f874c59f320e1d3d121f5df910d80869fccdd79857e90421a10971c0bd43c40c607a08dd5b48039f39e0520c471d92423ab31e8f0f4ad58a387094332f8e6838b243265fd3724dd15e1dfadd14d70435b17e55fff0daf65984a454df40d3c7fdc583232b3bb9034d0642d55694456a98515439ef79eda7e689335eedc9dc8946868fa290a9055eba001a7e1d8eab9503d4358b4db34f4d944a2524d30ed46f64fe96de7782aec7c79fc02921b77900b9ea45eb75dd0a8f69cb2be9f28a6dfcc90f6d0d33924ebfc5449d618840c2515eecd2f9a6cc975d61e2928ce8075c45a05d4e3ec2a1f2e55d2388f8381df62584a66a7f501ddf141307c75a975aa810fb8b2eecc3bb744bae170448ec39f214e705aebae3363de635657c7a5781f491316429cfb2f4dd96f317c69de2effdcd1e980c38910b04d4f7a21632ef8d7157663f0ce60a6a42da374de793c02326cae93d92494485ecff5eccf9e3ffa0bda537954cd6df58a3b5ddbad7f7fc66cd0c5196bc150cc08438e6a39d5ffa6699b1be8851f755decebdbd27e109a2a36a08282497788999fbac62f86f6daec4dbf943d635eed81796cf0c97a96bd849f21e71acaccf33e14fa57a538f5f100e34f75588ace0bae6c194cf24a26915244ed20014e841232e3b6243837bf3c96c772e30d0fc520c13463c06b34814a510152c862866ae79a44bdbda02f692c3446ae3cce402a1cff735d932d1b2e94ba5def96c5e00780c6123770b4220e705d305bca2df5cd33ea42c9091914d3132e7c912a18b827d38fb1fd7e3f539abaa09e7d2f9e4c505348199b402968bd74baa1b351fe26c95d85f3295f461ac1a2aac63f0a003e87f94b9360112bcc3352a7aa62b95bee246f2305b7b62116cf08e3812ceb1ab078454dea14727d9418e258150ccfa256c81c4eb7429f211fe3fd1d61e15d14212b47a921555b68338ce07f56e03c119857271c142745d1f283860e3351868dd07605798c35a44c90b561dddf3bd4a226b5357f03b39924eca623be67e43bdd91d0e9a7d55dcd1e02b5fd309873c1ce77bdcb155e48911dd6a09b8b61b205bc0a32cfcf16ca5e4e826f1aee771cde98b6d688893410a5a8b4ed4c11d5fbbac7ac24202cc0281ae22e77cdaf0bfff8c89214d8fd408257412c4164c1bea6d9a351fe3c3d0c1353620a2fb8649f60c461d25aceccdac49f45838c0162c0689bceadf87fe49b0f466a589f7a6b0eae65bf30d51e82f288c9ab8e664b9ccdf6962ff31caa7ce012bb69e0c6d39aacfa945423280722a1643baef5309a3ed46284859c71e7efdd31160b0bb34555e10f08d2f44a7e55b185d34fa865af6ee5f8646df6498f6b7ee2d93dc0b8171153dfd2d64a58959b3333cc8748f94aa9e1afaa6a77fd45364178593825250c7f2f3fab5aae3ba833e69be9ad00058cf50168f605d8818aa1177c77ea8022fe871d0fac731dc394fc29b51fb47aa79f780cb961bbd8d088c43ba82cf6275f966d9c75e346b138935d2ad0f94e766f6b4e42eaa4be549d6a239179854d8a488c156ee31871ca5b154a001b1fbbe16bda1814c5166fc4b8e935930748dfff3ec176aae4442fa3e95eb919d36992a2516f6f3e305765c6c6ea25cb20a5b5bd538b44e731a5f8911c70e5b3a2c8fc653c65e8413f2d059f0ae7deadfcc60349f8571ec6d65c02abc321651b9d68abc576698b7631e78f653d981d831b9f4d82cf5baab7215ee88667df2d96ba6b015209de65e66a8d0c9afc2ac018f1c660ee33aa47dd93e6ceb74c113551d50389999016d1eec931555878ca362e63f500bdb3c291f374059792198ba134ae01d2c691ff83d1445b65be89081193ee96a39f40668fd74c7415e3c78a21daf7b9d8ae877f54895b02476b58502723c5172173c7a98cd646d9cb1e34b8ffa7965359e96c1b9efe1980bde68706792f3dbb4f6e7a8fe73d48a041e396285b1220497cb6aaeb3122adee8d7f4b0f771f1c688219a33f49962b6067a5ef3840a9dd53a6802dc7d73d48b1e26fa538d35bcfa337a8fd1187e080458dc9b3e07305f59e64787881fa20a379a0c24840836e2066765cc606c420c97e84af88899dd8c03affe80790a23e367d069642d7d366a8966f8edff10417752fb242684a07cb7e7081e6ace85a85b540f8720ab62558dab8b0b5d76bf0cb7275b0d3ff4722e2585e183c7c06752aa0e92aed4dde9715e382842afeb5b9f8296a2ffd53c2402bc6f71024b82aa75b1a2914b129b90432f4860002a083237382d4ab47e6c41ffe546ec2cb4058308593ee5c2c067cc3fc888f561f28024d5a428f7eb97351b699487d90547a42dab99b51fb3f1db7a4b960e8b9df623e2d0a04d16c49b2e1b8e911cd4fdf5e21f47f0c1b9deb309919ad35ee959975b46f884e30372336ebc7f8dc5f8cdd9efe3763c18c1df7008dbd7db5144290991d1310e35b2203f48b116ef789eeee4a06b4d9f8c4bef6282acf6479c7c6afbf827e7f0ec941ae0bb86e6407ee790bf5262107655bda4531644ea6f3c0c4d70ab6037ddf3de79a5c2e353996200510a22f8ce93c015584c16c0817f47a0b7373088be4356bc660dd9f60c20a49f44b54e71449522f6232cb5a34140d0992fe7a4af6a6f7c79382b230d44d60c1deb25bec63b3b1396eea89ba0d24c75110a682cabb98347b19d6d1b5315f7918ea2632d6d209c18c3b822b44a09151747416f69fae88578b6482f866e3a5fffee47965c0a99e69483ae090ec766d1324bf5ee04992a600cfb4b586fd635f2fc408369160bfa81c4eb59f6c02ca7d8e23ceb328180d1a22ec2e90cedeb15b1213cb55c96d13f9b84fc23df7e9eed012af5898a48711057cbdd71558df5b9695894713df042020ec853881db18b48434b0b7345fcbf06ce8965c2cf37a38e8a2ee0a9095dce4d110e9f0c53bfbb6f292b0b2508541b2d66869f28090470f245e8268124ecc3457b04ef4cdf78156d017104c3d2584016a85f73d82966358e741ac3613a2d6e207240df10d3ef6d073b6511c597f4760692b57b5ef6327019e9422ca74840d1a709462c368aa7b2f241b5447a8d2606d64a37b4c4f91c71c83d57efcb9123977793d62d2fa3f2964de68fe65b406a6203f0b0b5567fc2d994529b12ee7cfae8d23764e959961da71713eb8845405fa15b36f6539f55c3963175a0b3233c6e53e1c20e07837bad5242ede930dd94c4da63e8654feff3efd9c82d3f0ff4d5660ddc2cd3f5d1cb657ed26e3d8c1a8121321acd6be1f62332e2b18dcb28aba400e75b604ab238651
93393db3-bbf3-4e66-9196-abd61801dd45	2665d846-2606-95c4-86f1-23d05e81506d	6	1798848000000	\\x0000000106cca43e292a6fefc0b96c0e314ffd5e6047176dca39f0897b92fb5b8d47a980b1027edaf6f4690c2d07c03d5b3b535ce891ed7cc0ac353ffffbb0309934403f6ab55f5416125c4c0f9ea2cb93ed3f8e94642b6c682fdb267dcfd80ee10524620b716e0544917a16ab8a2055c99ca214c45a56f590736403abc6bc33e2314bc6284aad3d00d6189205a66dac7df2cebb1754b7f3108879ee945880dec6553d525d790812ea1a3fc21ff3c0ae7121ab433f6137c7e8bcc39e1f08c4fb1b898bfa74d7dd6cafd154c595c86d6a20a7dd98757e89e26d2503f3c734d33378f2c096be1293e3817a8a4f24b2833031665dcdd12d1082a5b03a1729a96667d422aa52df1e328c3e8b57a6d2b6cf8e0d37307191959c6fa1c951c7254bc35defc39001413ca3a6462db7508325e68ac3fe513f3e8c5d308558c2e1fc8a5009c5e18209d225bb7b2299ee09406be38838a837cfd266eaaed7c1e39545898f9a76eab4336b30c6c3567ebcefeb3076a934f8aadf3cd4be06cef52a4ce2f5783928470a797b5cb5ef686b15cca1d155f074d6dc0fd540f96be177c957d655b7feaab699361793e85daff2bf6611a8ec0aef6e5d1a7814a34982818b6ce7183e4d7df73907f507aca975902b733d2c23148884c547b16c911ced9fd3dd52476f0fa1a63d13037d236c006377660e5616597b060b15c7425bc5304fec5dfdb57e14ab3132f31c23cfc15b0d5867fc31769f1f200df39c29dc70c616bf29ddde3a37e60f82d428621534e7ff2cab81d47bea49a0f7c2f184fa424a214720032c14690eac8a145e0041dbd6693e695f40f3c97c5fb6cac23ac747bb3dcb841857cdaac35420edc0664fb2555a0acee963743231344bf5178fd126a944c2d86c1c2921ed4c722eeeb66b2f9ba1cf81a14571c4dbaadd0decd57e817cd92107fbcba1a0a9c2896084606c82ed4cb095483f06b86b8c1717b089d6e7af72e8516f65cae213ae746f8618408d73774a15dd65c947316b42a560b7c1601626bf2feb6db59386b19ba2dffbec2789c54a004ea160c881976b3412900788f6e960bf3a18869dcffb469742dbfe97c2eebf402e010a45ad14203dfb976acf5e90edc5cf49934e121ac959f871daed961ed48df9efdefbf9cd971ae09383361eba66f42c0a8318f6ef739ead22b29eb5276d701fca03f7c2bacc8f02029998cf6d60f294220dd7d52165b8aee09c2fc6347ca8ee717c9f34f2f2de101eb92407f8b8c1ba88836ababb8197ae8f784b20bac34525e611cc40919aa698821d45f7a19d5353f16e600af9cc06653eba7449d4cec229ae8225ca9e2e67ad828ad48b63f53a1193abe9fdbf727e6976d58a3ac79e3ee10c330f59f3c5a360939447613670770d7120aeb442af68250eaef0afe72a129d1fa1e1dfd4d9ab96f44a6ff9d638547233206f05e43d579d6f5d4cc57beed59414ae83017b18111b6da023ef22dc18de38ab0c7a729aa25ce60dbf8ab1aeeeec9f8a9658ad686e7dd688af4133a08116158583b764ff6d49fdfdf40d6c385f23b4b22e1cc482d722c237b3dcf23c5884c3165e07eaba84bfd48f52b502ac9010993dbd34bbb31004ecf5dda8404ecac42cb730f38eeb35bbb67ce99bcecb7ede4726f972a8f05930ccba214b4aa405c75d5f4a9b6d89f4527baf5998376a97e133b402679c42d6f6b2a359612218c084d388df61040babcf7e89354e29b5d6eb72bd5cbbd2a1a8bbfcca40c0a1531d42dc15c2933459b37c5a1eca74b0ec7f69136b1e003b61a5515d4d60152707a11c8683d0f5a4ba55056bd9fb4e23aa1b12d425bff9b5f21cba656b7a0a84049767caa75802a8f5be993d6ce43c235f7603063cf9de8220592b7ff9dea735ee10cb02649d01617d3b3abb03e38f328a6c844df9afbb4417933acd1282f69f690bdfa6b18bb1a4f937d357e76518810a31b5fad5459ce6a61ba25fa4f9c372d8a78bd1cfd751957fb3fef047a7886f976bf240f548ba9eee6e6a53680999fdc1dd5c1c5a59b62b91795c376bcd648d920117131eb9badfdc48c17ed8827e2427ffdb060f473ee51459960d4c9ec90c5fa57cf20e3a891beed0c4d1de202b90e8a22b01d9e5e6f3bae9d9913c21eec2f14d821bce90a57e55d4746590cf969447f70598d474afb85bccb1661337c59daf8c2ffe5a25baf3e8c9566d9990b1b3a5e0dea2a1996c03bc583e96f13a6e875944d451a77fbd87fc85c099bdafebb6f22b57b7772586105f96c4f487b90bee218dfdaeb82bdf3ef0908e0b99dbcfdc559382bc30dfff03b4fa5c327ff82713ef2550f66d06266ab69b311d72279de273b6cfc7430830ecaa2218930f9b44aa86a950caeb093038e9964fcc2a8883e22305da7f1d352d2827bf661a1ebc47b02c3bbbb67fe2f7c90ea89be9340755f8f2f5dba4365ffea7c98e9b452961c31a416400812fc58c26631b7f3d4740e3d3934baa6a8b562ff393aeb14a32f2a8144fb8a5deb497d818f732c5d10aa80731f6d109ab6ff562dab66bc40d6fb63660448cc617315978644d4c24b47afc1a621bd9261b236d953c865e2da413a32c0103e65c03ea2173e7e8be41804dba1c8c52b6f0298375d1143505270c2216521b517649a1c0593a03a17663e212c8fa538380f4472e8e2bef056457e24be64172c7a9c603601f2c68a5d00b7d7584c31115f89df169cdd3f35cd5babc99f92f37bdebc67ff5b0372d59c0552415fa5dcb8d6679f2272d73295a4b64475ce49f8d426724b14bb836cc59798cf36a1a55b22d9d6d5f50a442d5255ff375b8da4c98f30b1f247e110f6e85126f535e9d5464a560860b5dfaf67e1bac78f3e9a857818bf50bf42a29034a5a69566601671edeb6f8ed08e2c4bf6c4a9462f0f866beaec17ce18aa6f89f6652cef6d4ed39d7d97fa745e6735aa533c8bc4e2e99fd09cdba3793ee74e034f2b480a087700a51cccc9237b37a82b5a525e14a553803da79f542b2e5c06597efcffbfd6749e58f96838b5d9731608f3cb35f2f678c221627188715faae1ed59ba308075bfb2aaa13dfcdb4e8f0557190db35e19a3f46336b60d63f8b88b898134c231f6dbae000daea94ce20e8c94de193ee43dd771f02d208abdfc9c896aa0edff9cb3c279db01045e8fdbc57d5ecdb57fda086e779c0e47a8dddd09637d1eda135601e8aec0e29d72be6c1d4bc16bdcf960eb8982784d5eac18573b2b5d14e59d509a8aed5835460fcf36f35d16638f29c01badad2ee59742388a8a4ac6cb5530527298868a1d2b8e80e4e4d4f3767a660811e650d4ee78ad085c214eb0b30210a360ba6bad113c6b7c11c1389a7c9a2c50faf87a7e0abbfca1774692e877ebdcafa4e3e8ac822b6d36d9ca1a1f13fcf04149196398fe1cb34ae3d45c2166004637178f12aefb718b5106222b67f59faa4bb60c3e6038cc37b47d47983be23c165185a30143a27adc31c31410dec1c5fd8491e6f0115d2786317867c50744c3ba892a1165bfd3396d69c779a1bf6f282fabba8bd0e9b202ae96c5fbf0c68fea141fc5f7d77f97ec0c88305c79e2b8bfd71ca6d943111a1eda601f6225e780b70d68886bbecd650098ea54e845f427ba09c910280c487cea545f93b4a6bd6293be6449190599d40deca532451f0323954ba491d77936fabfe8255f54dfb1dd6e3a86b3d7cd67ee62548d5c84f99338a04a237bedc0f008bc763e26b48af12137eb9af7468674471576404a8ff943303d334c6c27e818474dbf8e91efcfdeee78ef2c975410927c1ccd9f6b6fe2a3a46c47a08cbd21f23fa899872610511d871fb530b51b527a78357291233755f0360b5cffff9b5c7f58dfaacc7a82048152bff48fc978823a627eb74c142c6e533b52165d31dda723ed10d108b9c813b1e20ea9f7d0e75a858c8a03733d331b548befc44229c31a52fc0671e5963011770c432b0c84ad4fdf1a9187d2ee11dee63dc69e186e5f2cb4d6e23e4ed88c9419eebc1216a17c4ac887ab69841741016fa28d93fb866914dc639d7326f799b1c07a34e9b52d85934e6f9d26ffe941dd4ee0c2e16e8cf015dc35e9d42d38d5d72bca1cd68b82da4e171c4015d06a444662089c094cf1bc4e6707ed5a40671b88e14d48b0a813e349b9d7a0ea3ecfcfea537b3e8973c0e0100872ab3c555c54ec91220cc35f45c8b5306ba8b3cf496848c00eeb54a71796457a6874453d0faf265d78b633d5ee42e047ded710b48841cd9592564f5179664e0cd5ce8b4cc6d2003fc72c82ca49a67c8eff1f829a9fe93495b4975d3a6bc0dc834ba094900596855d56ba57ac60cfb10160a18bbb60d711ae6727a5245296acebc519ae59fdd5b4ed9d8f2c7d71379924e184e27b69770c10b24a2680e19b060214c84c8cfaf21f85f814e583a1b37a99487271a88ce61232506bce835d09aa302c17a34f9ed7f00a95f61610223c17491ac8e04f57e22aa59989b81609513310e646657e43295d1c4220f88e3e816f3952d2f5c13f31f8a76abfcea4788a007b9c93592be03a59ecb004171463d719c1554465c177d2d5304140263b70c87d4f7d78c749327c13b22779796e9782f2e507decd359d973a9991b3366b902323412d4cf789b13ba60a00db7454ee67977fb7e172e2103adf8f73c1e16ba52c968edc1db6fc5cca0e5be8124f6c7f67ee393935a0be4639eab2cf6713c0438566bc18e46cce8fdbc54e081b8bc1d4760dee46b87f55d5e232d5363b816a8267085a45bdbad4508c7f96449393a666d77cb40babcb4660e3d190f850d0ab920934a73f2fd8055955acc429068a6b6ddb4364ed551b3112ad325e5ab5cb85ec23365483c0694b1effa1e8450e1a30e3f23738194996a322a352efdf5840363371ed80163d0720662c6bf1f3bb1af8a59a19eed59f3ea2201dd401ff8beb1503399f07ec97954df8c542f56f7968ece992e9ed948a8e685c6d4765f9a642eca5ba53eb9725931bf6fd8b9ca0be6e6f2ad1a4bea582103d923d9e8a27ec0f361e5
\.


--
-- Data for Name: vaults; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.vaults (id, version, token_digest, phrase, positions, recovery_digest, access_box, passphrase_box, newest_bytes, old_bytes) FROM stdin;
23a9b9a9-7388-1293-618d-013e183525c1	1	\\x125a147397e71779910fbd6f04779928	\\xe516f3ca645ea3d4a31c77832de22b3f9d59bef7783c1ec5ad1b6324f9d4dee746b49cd8736124e067701baac1a63c7167beb6382815253cf20989143490c5081fe9d725bd8056c9864718b4461eb6ae2f9a66af4a9753ec3cbffd99	\\x040611	\\x1c58b464ffb8eb395d4acf9aad7bd7d4	\\x00000001ff23b35b9005ec966a684b44da7261224b01e2509be73315a1366ec6a048507cd62e5452295723e1101b972a46cdec7884833e997036c899d163a25ef58a238dc61bb40cb651e944e06665f3724198309d38fb13d8dbf0ed704a81b4ea192af2b73db6c6c4b4311ca6813a0c37ec82286313d131cf57a58430e5ff204dc680afe2274f2a3f2eb3c567a3d50ab336951c90a14981ba2c009d2ff823b5534af254d442095cc86ee54ecdc6a27123c8681912b6a416c9349779942ad26a1651f2c3c8da5e52ae90955b444846f2fae643daa0368b9c0f6ac913ebc4a3647a2b0c0431a34f2e01f4c744731e0f39622f88296bb1508c732a1a3fbd1b9742cb02145fa2c1996ab6f66fb7faa829cd3957803e7a3e0d7b118b3fe525cc0372778eb75a7c3996566d502384e152d05908fc2dbffda9cf0a93ee764e8d1f1479b970c3d7f139ae933296ede5549a506482904ec3cbcc5f4c36e4af1b	\\x00000001d9a0799afa094f630f79925475ca6bc1129636756b81390c0b448508e6a8276c0abbf161b88df8f523fda5b30a027d9097121600315f133581db23a7371683bd5d78a39a68dcb9dded6d8fb711295f19c88f2003904c619392d7949322df18f4ad4a94f8ca662f41241f9d66c65d3e1cd750378bbd9f9be8f33741852d8c5f0ed4a4b828a0de4df7a5bc67ea88d054cd4a0d555b1ca2361e919f1ea97beb8976cf96c146fd8558a01d4d90edc381beaea60d468b68803ce38cfee1cd073c5cefa011eb1c44940011970be67813fa87e55a15192c21e906089ecd937026528639b115bff428473267d8a965b4818f2acfd754204867930480e306024ad44a82af8189f704d36fe963f46b72c21ffbb5d08d849c783ef7cd5b6edcbaf318f9a09abd69f5bdccd64b30e3af9bcc11d2b5d8e1a020e1213a7fb5aabbdf2e9f67d4bf54c4ac81a7b22baa634ed0a09f1d78027f87214ca8e6e568	1617	0
2665d846-2606-95c4-86f1-23d05e81506d	6	\\xdccba799158a3a7485742fe2f1ec24d4	\\x0160eaa728ad35d773146b6faf1909289fa49dd219c7b7a112c74676d55041969f0a99396e44f3ea45a7e3da9dd9cce2dc89cf373f596ef4b92241653b017a36843b540681bc97cd75ce46a9b6c07b16a084d74f5ec56496f400d4ba	\\x010d0e	\\x	\\x	\\x	3558	9246
\.


--
-- Data for Name: webhooks; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.webhooks (id, site_id, url, events, secret, warnings, created_at) FROM stdin;
01a2d6cf-4d94-7394-be27-01b2019895a8	01a2d6cf-4401-7133-8a93-7bfeb8e36a96	http://127.0.0.2:33457/hook	["account.disabled"]	\\x000000014feb7222c9c563e37fbab2153128bc8418e4db93ce3dcd893db4419047abe09463d356e5c126bd7ed1b27b600b6310ae87026320bbd3dc84909e0410	[]	1798900239764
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

\unrestrict ZWE9ygvWzaglckQ6R93V7hTNQcjWi8hRbQdaURKKSeHWmBsFs8svoWw7E6bAzj5

