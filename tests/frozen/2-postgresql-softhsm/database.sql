--
-- PostgreSQL database dump
--

\restrict uFfwpHbV4qof99jDfGdoDbw48MqppywXidO0HAMvamA1cqnymUvDVICsuxJsEDG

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
01a2a88e-6f9b-77cf-969a-e62829e1672b	01a2a88e-6a69-77ee-8b1f-2e925f046dcf	\\x14f4e9cfa7bac8afe65b2738f44698ef0a8c0f1d9c7495c201219d684ee56be9	\\x0000000115bff8588e2eac2714157f475076670c067d4e8a13fa41812cd6025b3aa9b6ffe32d16e27c81679de08abce9	1	1	\N	\N	\N	active	f	1	1	1798124236689	\N	\N	\N	1798124236782
01a2a88e-72ee-7293-adf2-52c944447be7	01a2a88e-6a69-77ee-8b1f-2e925f046dcf	\\x3f8e6a27b22e97c2069b844b7a4307fbb334fb5ad42080709ae5aac34675b56a	\\x00000001ab8bb547cb18d23cdc9de7ad6fec12ca75728770ca9b053304ad41062144204736459b27ac067b2d3641613f	1	1	\N	\N	\N	active	f	1	1	1798124237545	\N	\N	\N	1798124237656
01a2a88e-7806-750b-8ca7-0dc46961c41f	01a2a88e-6a69-77ee-8b1f-2e925f046dcf	\N	\N	\N	\N	cleo	raw$bcrypt$c=4,l=23$2F9s7EhIKO-QDWF1En25hg	\\xca9be23376a9224acd4caea0f339c5d5	active	f	1	1	1798124238854	\N	\N	\N	\N
01a2a88e-7898-740d-aa39-fd2b0688dc16	01a2a88e-6a69-77ee-8b1f-2e925f046dcf	\N	\N	\N	\N	ben	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$J6efKK6jc7yOUX75-Iuo8g	\\xd65c4e2c797b71020b12067b67d3fb46	active	f	1	1	1798124239000	\N	\N	\N	\N
\.


--
-- Data for Name: audit; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.audit (id, at, tenant_id, site_id, actor, action, subject_id, detail) FROM stdin;
01a2a88e-6506-7653-801f-a26f3eb287a2	1798124233990	\N	\N	init	installation.create	\N	{}
01a2a88e-650a-704b-a750-3ed07bed1da1	1798124233994	\N	\N	init	member.invite	01a2a88e-6508-7730-9256-a9d2b6aa4298	{"name":"operator","role":"operator"}
01a2a88e-6a41-76b5-b9e4-e5d28112b1c8	1798124235329	01a2a88e-6615-74ef-b523-b2e697d6c37f	\N	token 01a2a88e-64ad-7783-850f-954c415ab01a (first operator token)	tenant.create	\N	{"name":"Tenant 1d4bd567-291c-49c2-bc8b-2c8ef04131a7"}
01a2a88e-6a54-7544-9354-e4072ad776f4	1798124235348	01a2a88e-6615-74ef-b523-b2e697d6c37f	\N	token 01a2a88e-64ad-7783-850f-954c415ab01a (first operator token)	token.create	01a2a88e-6a50-76bf-8192-12f1129e678f	{"name":"tests"}
01a2a88e-6a8c-704a-a643-12523bef18b6	1798124235405	01a2a88e-6615-74ef-b523-b2e697d6c37f	01a2a88e-6a69-77ee-8b1f-2e925f046dcf	token 01a2a88e-6a50-76bf-8192-12f1129e678f (tests)	site.create	\N	{"name":"Shop 1d464bcf-d870-48bd-9b62-7aafd597bc4e","origins":["https://shop.example"]}
01a2a88e-6aa1-712f-8f54-b832cb3a4664	1798124235425	01a2a88e-6615-74ef-b523-b2e697d6c37f	01a2a88e-6a69-77ee-8b1f-2e925f046dcf	token 01a2a88e-6a50-76bf-8192-12f1129e678f (tests)	certificate.issue	01a2a88e-6a9c-7710-bcd9-a788974ce5fd	{"fingerprint":"74ea129914afb7e7b61bcd4ef25511d20db2fa3d9fc240c38e7e0c76d168818d","may_reenrol":true}
01a2a88e-6abc-711a-bc6f-abe3ab39b915	1798124235452	01a2a88e-6615-74ef-b523-b2e697d6c37f	01a2a88e-6a69-77ee-8b1f-2e925f046dcf	token 01a2a88e-6a50-76bf-8192-12f1129e678f (tests)	site.change_policy	\N	{"after":{"auto_reinstate":true,"bind_sessions":false,"guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":true,"human_check_probability":1e-12,"max_active_keys":3,"max_keys":12,"open_signup":true,"password_login":true,"rotation_interval_days":30,"session_lifetime_seconds":28800},"before":{"auto_reinstate":true,"bind_sessions":false,"guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":false,"human_check_probability":0.05,"max_active_keys":3,"max_keys":12,"open_signup":false,"password_login":false,"rotation_interval_days":30,"session_lifetime_seconds":28800}}
01a2a88e-781c-74d7-920f-77f2b904acb8	1798124238876	01a2a88e-6615-74ef-b523-b2e697d6c37f	\N	token 01a2a88e-64ad-7783-850f-954c415ab01a (first operator token)	member.invite	01a2a88e-7817-7260-8c70-e54a0b914dfd	{"name":"dana","role":"owner"}
01a2a88e-7892-73b3-b588-f00efddd292c	1798124238994	01a2a88e-6615-74ef-b523-b2e697d6c37f	\N	member 01a2a88e-7856-75a6-95cf-ef8aa58eee74 (dana)	member.join	01a2a88e-7856-75a6-95cf-ef8aa58eee74	{"invitation":"01a2a88e-7817-7260-8c70-e54a0b914dfd","role":"owner"}
01a2a88e-78df-73cd-9265-938479f0eac1	1798124239071	01a2a88e-6615-74ef-b523-b2e697d6c37f	01a2a88e-6a69-77ee-8b1f-2e925f046dcf	token 01a2a88e-6a50-76bf-8192-12f1129e678f (tests)	client.create	01a2a88e-78db-7466-9720-ec3abd591c30	{"name":"Forum","post_logout_redirect_uris":[],"redirect_uris":["https://shop.example/callback"],"require_pkce":true}
01a2a88e-791c-734b-b6d7-930d3df2ef75	1798124239132	01a2a88e-6615-74ef-b523-b2e697d6c37f	01a2a88e-6a69-77ee-8b1f-2e925f046dcf	token 01a2a88e-6a50-76bf-8192-12f1129e678f (tests)	site.rotate	\N	{"destroyed":[],"generation":2}
\.


--
-- Data for Name: certificates; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.certificates (id, site_id, fingerprint, active_fingerprint, pinned, may_reenrol, not_before, expires_at, created_at, revoked_at) FROM stdin;
01a2a88e-6a9c-7710-bcd9-a788974ce5fd	01a2a88e-6a69-77ee-8b1f-2e925f046dcf	\\x74ea129914afb7e7b61bcd4ef25511d20db2fa3d9fc240c38e7e0c76d168818d	\\x74ea129914afb7e7b61bcd4ef25511d20db2fa3d9fc240c38e7e0c76d168818d	f	t	1798120635000	1869404235000	1798124235420	\N
\.


--
-- Data for Name: changes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.changes (revision, changes) FROM stdin;
1	[{"site":"01a2a88e-6a69-77ee-8b1f-2e925f046dcf"}]
2	[{"site":"01a2a88e-6a69-77ee-8b1f-2e925f046dcf"}]
3	[{"site":"01a2a88e-6a69-77ee-8b1f-2e925f046dcf"}]
\.


--
-- Data for Name: console_sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.console_sessions (id, member_id, digest, signed_in_at, used_at, expires_at) FROM stdin;
01a2a88e-7890-733a-838d-d8efdf5efdd6	01a2a88e-7856-75a6-95cf-ef8aa58eee74	\\x03a0e829a1401c17d58ff822fbe52945fcd64f9936d823b42ee3870ba118bfd6	1798124238992	1798124238992	1798167438992
\.


--
-- Data for Name: counters; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.counters (key, count, changed_at, expires_at) FROM stdin;
\\x152449e2fe0df8b624e9e4d691855bf1	1	1798124238758	1798124838758
\.


--
-- Data for Name: data_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.data_keys (id, owner_id, purpose, key_id, sealed, is_pending, created_at, expires_at) FROM stdin;
01a2a88e-64fe-74ad-9684-c63db70af65b	00000000-0000-0000-0000-000000000000	sealing	1	\\xd38f62762c2bb0eb5fe3a6bc67a08594259baa3e063c81963cc5011f0d4d3b47781e7a3397ed8613bc02e97e23e61bdb3b76a30cc6ed5a325887598e	f	1798124233857	\N
01a2a88e-64fe-74ad-9684-c63e6da84164	00000000-0000-0000-0000-000000000000	challenge	1	\\xf68160fee81533203a30b24e8dcef242cd4c031a119f2635df2035bf655732bf59eea9b3052aaeb3ec16a11c2940e47c41d1d3b79024227068943eb9	f	1798124233857	\N
01a2a88e-64fe-74ad-9684-c63f665e6233	00000000-0000-0000-0000-000000000000	session	1	\\x797b6b64446367844e862c717b271ba4f8d937cc06d64801f8909aa7500dd1e33b4881550d5b3fb1b44722f486e8ca6f7fa6c68130801f6ad089551d	f	1798124233857	\N
01a2a88e-64fe-74ad-9684-c640d6d64f33	00000000-0000-0000-0000-000000000000	device	1	\\x01bb318c9be192dc44aed530fc19378cc3ee2c7b76b9ca821dd56a35139369e5cce1dd110944a5496886a0c994b3ee75dc39d15fc5fdee868b057971	f	1798124233857	\N
01a2a88e-64fe-74ad-9684-c6417b01f5c7	00000000-0000-0000-0000-000000000000	ticket	1	\\xed4d82b2f53ddab9e04511cf0a5d9360aa20b376b4397db14d13117e2e7e2974a65201f953f9a60f73e7fc70d63eadf4cb2cc56dfe40d5db4cfd3c88	f	1798124233857	\N
01a2a88e-64fe-74ad-9684-c642b3ab3737	00000000-0000-0000-0000-000000000000	guard	1	\\xd4daf5de4286b1245d78375d6070d81e77b64278abf08a3976d179a9447f88bdbfb83985aee1d0937bdcc633aefc177f1e5509037093d65878a04a4d	f	1798124233857	\N
01a2a88e-6a73-7309-892d-ad30bd79885b	01a2a88e-6a69-77ee-8b1f-2e925f046dcf	sealing	1	\\xcb072ff352c5cee7bb9578b2034c3da6968b77125b24ec82efcd7fafb0bca23bfe203259ac478f752a796352a1603b02a39dc479e4fa50a2f8d70f9d	f	1798124235369	\N
01a2a88e-6a73-7309-892d-ad31455df123	01a2a88e-6a69-77ee-8b1f-2e925f046dcf	challenge	1	\\x2608019eeb6d521affa3c575309b8548d8a3b7486ce8de57fe58e0f4b4beb71b918623c65e35b2185c0dde1250c0a5e6617fb0ccf01a1c8a2f1ad345	f	1798124235369	\N
01a2a88e-6a73-7309-892d-ad326c5afa41	01a2a88e-6a69-77ee-8b1f-2e925f046dcf	session	1	\\xdec95e99e564955cb2cb5aa7a09e64220e3e252a58d10fa4fb3bd6eb07359dcc1f809e74a542d29c7f7a69ffa35fde498e4225711eaf89dc6562d476	f	1798124235369	\N
01a2a88e-6a73-7309-892d-ad337df1cb90	01a2a88e-6a69-77ee-8b1f-2e925f046dcf	device	1	\\xb7e406abde583fa20b99a7c14ebfad8cb799aa4d7cf5b8b629a379454335b7ec6d9640e28aac6d9cbae84cd0c51598a71911908c01d71a238ebd0a6d	f	1798124235369	\N
01a2a88e-6a73-7309-892d-ad34f5945d0c	01a2a88e-6a69-77ee-8b1f-2e925f046dcf	ticket	1	\\xc6e7352aabc4e19160dc610be15f5ce864552d5064aa22c312968bdb55873e56db06cb38ed4a829b4b1e2d513a2894c9618f8fbb1816b18047730f13	f	1798124235369	\N
01a2a88e-6a73-7309-892d-ad3529d2b636	01a2a88e-6a69-77ee-8b1f-2e925f046dcf	guard	1	\\x2b971e863f10cb3027ba9dfb6ae04ac0a3bebcd294da93d8b70cdbb2da0550b838ea3c14b47138a497bcd1c71000b5e6bb7dca75076213eef638c125	f	1798124235369	\N
\.


--
-- Data for Name: hsm_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.hsm_keys (label, owner_id, kind, generation, public_key, created_at, retired_at, check_value, backed_up_at) FROM stdin;
hk-46aab0-r0000000000000000-1-3ba7	00000000-0000-0000-0000-000000000000	root	1	\N	1798124233857	\N	\\xa135897ee5e169dd51ad1e02c44babc3	1798124239266
hk-46aab0-c0000000000000000-1-7598	00000000-0000-0000-0000-000000000000	authority	1	{"kty":"EC","x":"5NDdpkdgRoQWTqBx_ou-Yex4xqdV0zd_qojKSVxvAtM","y":"pnNngKbpR-itF1WOSxzsZKbQkS2Z1tJSHTOdOkhResI"}	1798124233857	\N	\N	1798124239266
hk-46aab0-rb523b2e697d6c37f-1-3bbb	01a2a88e-6615-74ef-b523-b2e697d6c37f	root	1	\N	1798124234262	\N	\\x79c5fcde34841c129d6c3f649ede105a	1798124239266
hk-46aab0-db523b2e697d6c37f-1-9696	01a2a88e-6615-74ef-b523-b2e697d6c37f	delivery	1	{"kty":"RSA","n":"vX25L3dPfoo2pamNIhvAmoDMAhZA2BVrV2yc5v27L9aJ4JHMEgJMG2K8qHVc11rBitQW4u6QPT8aeMwx_3L4l3xDRWxhL5MwSfdIMJYd1YocHFwBBYIH5eVNACD0B27R2ccfaqX5Lt7hXG2LQUiSfyNc2bGt3jpqVUu-ur05kE-ldUZ89JkECOG-oUOUAYzP47hHH6Akqd15ZJgPkZXF6QHMNhGtV_dU81HVdP0qblNpYai5Mnk7kwEH6NXnpe0MlOIA_SnlNtuXOECSku2vB1nXSR-DgdaGHbhT_ioHd4IcLJ7OcYJREmUIsfz4TfeqK66wqr4myOGJtAyUJq55MQ","e":"AQAB"}	1798124234262	\N	\N	1798124239266
hk-46aab0-jb523b2e697d6c37f-1-4956	01a2a88e-6615-74ef-b523-b2e697d6c37f	signing	1	{"kty":"RSA","n":"scZBzKhsu2wZYsZDkJo3Jrof0dyVGdN1Qn-mv-nQG1NXVYMR1V_BKn-Uy0nyzk2FODTdKEj9MqRUlnTKm1yxz-Y6sBX13-Wh0E4hRxOZ8aMfLOf5pw9jAJhBp0d4JwhhRl-IE72AOGq6RibS6RG494dmKuxsQ8GIy7hKYsRKAwB9AxI1h0MrJr39YEnILdiAbZMywW21YltFpVpa1npgTPxSj4H1YRjWDc0l1c4tjA0CeMgdVd3rrnR7AbW-7_Zs6tw97yypGQSmp292Rj3bSj3WGGKicn82ZYYSDc-Ibh4VZD9QGdNLAwd3zYKDkSYK0K9lDASoT4yrPpTj7WO5Ew","e":"AQAB"}	1798124234262	\N	\N	1798124239266
hk-46aab0-s8b1f2e925f046dcf-1-4c0b	01a2a88e-6a69-77ee-8b1f-2e925f046dcf	secret	1	\N	1798124235369	\N	\\x437a0c129fc80e330aa50117b2e404b8	1798124239266
hk-46aab0-s8b1f2e925f046dcf-2-1232	01a2a88e-6a69-77ee-8b1f-2e925f046dcf	secret	2	\N	1798124239126	\N	\\x488d8d058ecef159bfd99cb5c78f40d3	1798124239266
\.


--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.installation (id, label_prefix, ca_certificate, revision, created_at) FROM stdin;
1	hk-46aab0	\\x308201a63082014ba003020102021100d74cbd9f49b2790d1667d0da77f36056300a06082a8648ce3d040302301f311d301b06035504030c1448616c666b657920434120686b2d3436616162303020170d3236313232343133353731335a180f32303536313232343134353731335a301f311d301b06035504030c1448616c666b657920434120686b2d3436616162303059301306072a8648ce3d020106082a8648ce3d03010703420004e4d0dda647604684164ea071fe8bbe61ec78c6a755d3377faa88ca495c6f02d3a6736780a6e947e8ad17558e4b1cec64a6d0912d99d6d2521d339d3a48517ac2a3663064301f0603551d23041830168014ccbc7dea3a74404fdb98a6110f6b147d64d0770b300e0603551d0f0101ff040403020106301d0603551d0e04160414ccbc7dea3a74404fdb98a6110f6b147d64d0770b30120603551d130101ff040830060101ff020100300a06082a8648ce3d0403020349003046022100bcdfa2eb9bdfcbeae6ec33148caed5467b3fa5092dc154aeeed9bcfeebad8ec8022100a6512653c39db5fd8e87340210e2af5130f1d3a12ac3252f24b45302d7d4a47e	3	1798124233857
\.


--
-- Data for Name: invitations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.invitations (id, site_id, digest, certificate_id, account_id, names_account, expires_at, invited_by, is_taken_up) FROM stdin;
\.


--
-- Data for Name: member_invitations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.member_invitations (id, tenant_id, name, username, role, digest, member_id, invited_by, created_at, expires_at) FROM stdin;
01a2a88e-6508-7730-9256-a9d2b6aa4298	\N	operator	operator	operator	\\xf8cefc4d1eb9504ea6a67cb661a1c0425f44bf46e3910806c1a27bb7071a9437	\N	\N	1798124233992	1798729033992
\.


--
-- Data for Name: members; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.members (id, tenant_id, name, username, role, password_recipe, password_digest, totp_secret, totp_step, recovery_codes, credential, created_at, last_sign_in_at) FROM stdin;
01a2a88e-7856-75a6-95cf-ef8aa58eee74	01a2a88e-6615-74ef-b523-b2e697d6c37f	dana	dana/e697d6c37f	owner	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$Z3-qFZwnLL8UW9wFXrkIsQ	\\x9080c969718836fa569539947a530d17	\\x00000001da23145b27e9180ced26aaa01b17a22a39654154934898e94cef9aa3076bd5bd0b461d3f844416a3fa80e8eb3b360072	59937474	["Zh5lts3pD8cr-pP68WUsaGB0ke5Oufth9PWiBQwV6M0","zVoCOeBIEFtOYTBBITpro4mmdts8BdCPd1IY5Z85o50","YiT-xSAiZ1ITvvkef4PwxEXQqL9f0qrztbiiwDybTu0","_lYjZCpY5VVzLdW_4ATPHeZvHEXt_Xm6abRpZW7kt-w","y2wXZXWE4Cg2rd85f_YTIEeyOGrig4yuNG2B9JnwRwE","JkspTwiL1XdZ1gpWkrwd9Vk6HgUG-x80cjrWI1M8BhA","AtcFA4bb0v6hGiMuRENHM52l3iPQ-HRdbgVksvUJENc","Vx4JYFCGFm29DCmu_-zulqkh9iP5h1HXwQgMdpwd9gc","Vsw7c_8rOg7Uc5M-VVbonfk1YcvUCpE2aSTuDKisEWs","LoBFLnyInifLFG4PItjD_bh5JrftDK7xquY5EsB9YvM"]	1	1798124238935	1798124238935
\.


--
-- Data for Name: oidc_clients; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_clients (id, site_id, name, secret_digest, redirect_uris, post_logout_redirect_uris, require_pkce, created_at) FROM stdin;
01a2a88e-78db-7466-9720-ec3abd591c30	01a2a88e-6a69-77ee-8b1f-2e925f046dcf	Forum	\\xca1c4fc44e39a4c1d555d976480a506fb65b2a47856d349e4e16d6f4a63ffab9	["https://shop.example/callback"]	[]	t	1798124239067
\.


--
-- Data for Name: oidc_grants; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_grants (id, client_id, session_id, redirect_uri, code_challenge, nonce, has_profile, expires_at) FROM stdin;
\.


--
-- Data for Name: oidc_sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_sessions (id, site_id, digest, method, address, request_id) FROM stdin;
\.


--
-- Data for Name: oidc_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_tokens (digest, grant_id, kind, spent, expires_at) FROM stdin;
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
m0001_core	1798124233
m0002_console	1798124233
m0003_oidc	1798124233
m0004_vault	1798124233
m0005_safekeeping	1798124233
\.


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sessions (id, account_id, created_at, expires_at, key_id) FROM stdin;
01a2a88e-6fee-72dc-a950-75f0a3aa823e	01a2a88e-6f9b-77cf-969a-e62829e1672b	1798124236782	1798153037000	1
01a2a88e-7358-70fd-9005-a5afff54a5cd	01a2a88e-72ee-7293-adf2-52c944447be7	1798124237656	1798153038000	1
\.


--
-- Data for Name: sites; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sites (id, tenant_id, name, origins, policy, check_provider, generation, next_rotation_at, created_at, pending_key, deleted_at) FROM stdin;
01a2a88e-6a69-77ee-8b1f-2e925f046dcf	01a2a88e-6615-74ef-b523-b2e697d6c37f	Shop 1d464bcf-d870-48bd-9b62-7aafd597bc4e	["https://shop.example"]	{"rotation_interval_days":30,"max_keys":12,"max_active_keys":3,"auto_reinstate":true,"session_lifetime_seconds":28800,"hosted_login":true,"open_signup":true,"password_login":true,"bind_sessions":false,"human_check_probability":1e-12,"guard":{"max_trust":5,"work_after_failures":3,"work_bits":16,"max_work_bits":22,"wait_after_failures":10,"max_wait_minutes":60,"address_failure_limit":60}}	\N	2	1800716239126	1798124235369	\N	\N
\.


--
-- Data for Name: spent; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.spent (id) FROM stdin;
\\x000001a2a89303a135f0a4d219c1e060b0170dd6feb6b692
\\x000001a2a8930712389cbfebbe6213946299ad8f287d495f
\\x000001a2a8930b83e84d7702a6f05c32576570d5b292f2f7
\.


--
-- Data for Name: statistics; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.statistics (site_id, hour, logins, failures, renewals) FROM stdin;
01a2a88e-6a69-77ee-8b1f-2e925f046dcf	499478	2	0	0
\.


--
-- Data for Name: tenants; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tenants (id, name, created_at, deleted_at) FROM stdin;
01a2a88e-6615-74ef-b523-b2e697d6c37f	Tenant 1d4bd567-291c-49c2-bc8b-2c8ef04131a7	1798124234262	\N
\.


--
-- Data for Name: tokens; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tokens (id, tenant_id, name, digest, created_at) FROM stdin;
01a2a88e-64ad-7783-850f-954c415ab01a	\N	first operator token	\\x77bbefa61aa975290d430aa8f653055aa57d54c9b5c0d8ca8e57391ce5a45304	1798124233857
01a2a88e-6a50-76bf-8192-12f1129e678f	01a2a88e-6615-74ef-b523-b2e697d6c37f	tests	\\xb21387feea18febf32931fd2b362b7ed535417a901000f5e5153db47fa355d5b	1798124235344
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
c6990771-a403-4211-adea-843b6f74ed42	5e49a60e-5f6c-0ed5-9c02-1384c5d0881c	1	1798070400000	\\x000000013f7d949d71658ce74e496281c815d0e248b366af55f1b2f81e99ba20257d21414a9bcb323c425ec4daf8fae47ca7a1c02697fd1f552f0d9ae9a0613784260f5951b4d0cc537e45623d9167aa9c951d2dd4741ea7166720b434e68b9e85b5614c35916ef590071019ab6f3f14ceddc76940538e6a8100b201f6487375c4a9b5c83d342a2ac9d7134685ac815f70726f9c6b071e67981c247fc74bc10de59e5399210eea25540eb720a84629698867b0e865060a96d7e05d350066bd49344888033862af95ba041846024bff2e5a3a7dce2615cda763536b12ead1c2ecb6ec5bc9c73f7aee2629b9f54648584ac2c90c237d2f9dc1b1cb1d3df88338d8b389f5cf93ab941d68f3ec331ba10e30d9b9d9abc77fe1065d9b183894986aac3b1da8f9616f1d540a27d190887d8283352d7be0ffc131a391d2281ab2cb7fb159cf9e7d40858bea077be15f29c27d13fdfa5cdedad2bd4e22d31e9a8be1f1ed98826d113f736d93f196fb5db9249646a183f286c03dfa5d4a96c8e7ba3594d1d33033b18e58416064f1c203c55ec2d64da14688853633b74950c014fdaf956085ae5e6bc6391e879a424299c69efacd8ac050ce9e57478b51cc53cb845830590bbc76685ad55fad1eda8ffe4624d7e0cde2f22e9a90bbb99b9856e129d6092c1b8d5e7eaedebe4280d2b0c3063cf81807ebd133a34d23fdc246bf8f297a61b721752675fef52107b46e2748fac1e22d589e74af4a87f283ab9fe862fb81e8c49c070dd39674cbf136adf7e3828a313ac8c41d032c6136de2f8911b43b0be551ea006d12e3fdf126d8830a7a8156e226c819d28b3f68e0283324aef0ef5df62ef98f8a44eee20da61d84fb4ed5d6ad88dde63e03568618ee5e7c3c1782e0a4ffdfe85b342d8604127139026474eeff8e6b239fc21d7f81cfb48384330486a6173e8711d49c9499b3c81f8efe461a5fa5799826622e2fd7ca904731cc5cea3275561edc66299464ca973f6e20f02ead1df30bb93b37b62c73f2be0df1f2dca0cf7e0c8a4ff7d26b22553857d595ce0df92198ff403cb39c779e9e0095917fac7c1285512e96027e61537f8d6472a7222f2a5cd5f083a57b42ddae3fea82c42a0c69b17f86187dad3f509384155377d805c6e7a5eab287aa48bac124be562898bfbbb38e2e636a8628c29b903f3d159a1b8f27438ddb3e495b7f9bb54ea581958432aee9920838ef727ed33eb90b6fa0d358c5899368ba55bb84a231f54b5bd481cb95e7f096267c52303d920eb1bfec485a3a8de9f9c5a909a77297f06475af99ed978ad065def6a2641c7d915055f68b147a33f5ee74476d156ef7ac2438df8fd4725452118a22f5edccca2aa7fcd0e4a9509250daacc5014257db0a2787d5e1521bb3b9a226c52f7f9e6c2f6991eff79d3f935958cd18f09254e11a9971d0c39ac230e2fbf1b3572859c45aa42c96c09a5cde04cfe81623ebf7dc595878cfb92a2462bf28831601e83cc9201ac30be9460a7ab7839d5eeaa4b1c7fd77f3927f038c72daf901c4894bebb51e4fd0a75f7d2f38efe6b4bc954e81cc7e2226fa446cf61b4e02e13ab002e33df84eb5a2d84ddeb8a30cd409bcc91877d019ce77c39b22f83822ece1947255d0db79a6dbbb67550944c03c376b1a6ce084da700b759b7a2768443edb86cfcf95fb2c6ba98a04a60bacd7053eb5072bea9da3e4bd22ca739e3a5e83c6e4d3ed75aa43545e6a82c99296270a3a09f878a602effb838acef52db8679d38d5f03d166710ae8f04a0cd68bf38ea37f9c36debeba79bc9b0bdbfd0fa2f30f280391d7550968accd448dc47a65c568c1eeaef1e9df228487cca3561363b0a3fb0a1cc489343d0e17543fb6545fcda2ea0e032568495db385751bc7465d0c44b782c0e3d126a46ba805977fbcb5871469a7592e6f179bd773c193078f8a60cc932adbecaaa869fc99d9d78474ac852a534e006483c516ffb7935dfa21695fc400460deeed92b9ec57dbfccc07e55685a81478ad78981a9fe66f389d4121347cf6503c81800b058b9b37e9e81b706ec6b11b020d76a756d63f6fc41dc7bf6929e2b50010c5b397a01a77e75109c758b222c66063fa6e547842e198fd1e0c13bed25143b443d7f751fb330f803c420b152c8d7e38662ad3fc34347f1c24eeb9025eeb49bacf6fc48ed081410d9a95d8fff272d1fbd0533bdb56ad618d253a7c5d4088c34ec469a0bc43ef92701139567d87b721dffcc18b0bf84e3f7b3ff961a54fc5bbda6ca2ad113bdc2
\.


--
-- Data for Name: vaults; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.vaults (id, version, token_digest, phrase, positions, recovery_digest, access_box, passphrase_box) FROM stdin;
5e49a60e-5f6c-0ed5-9c02-1384c5d0881c	1	\\x03cddb1fc9e1f15bf970fdac5cf9b6ed	\\xd7978be196d3f0a5516cb09bc95133d2f7315f3100d600c0a2053710c497157f381cc1880a025d19ea56fa63ee610e720a141ecd1b66d99aaf8ee4a8716f7f08d443e440dda5ba8dad22d5a967b6f172e618da1d254e8e629402bcca	\\x030c0e	\\x59eac08f28364d664eeabbedbc30bfc5	\\x000000015d7af350bd259ce7b276d0f791a130573d2668cc1730e18cf3e1966ce37b803d0c01d96bacd057b8131c09ede49fc72b6d19f80fa36e8a40459164ccad60eda2fdc75bc0a00307175be1a2fa1023e02b0c9da361dea9381d30c14c5bdf01d665489c1e58366a666602a0d218fdbdfa5d7d3c9143f1b4dd73f8374823a59d5d78d525b261170cfd8a6a067073b51504c5041e7ada68f3f46d80d606aa5b6dab120e74b3087d7035c62cf99bfb1d0c2e4d0fb22a307e351430e69cdf05da5868ae89218767889bcdfaca75b53b0730fd0f93bfc1e505d3dd1ead48147ea456cd50ed87616303b0e29fbc38c347f66e5a6dbb1d18aa46cc540bbef9a34496a672427a0c2ff127e2f646841397100249dfd3634d13a34d16fde678697217208d26115022b9846b6e300db645b3ac91237137fa24275dff5a32edd222fc8480a1b7056554595ca21020783946cb041ef86876d2bfd7b5e66a7f7d	\\x00000001e5da838f3c6295b68388b71f59f9a032c12d5ba8dffdf8e34c710bbd749d3497b2a6c4c9afd38bfedc33691e42d0f227b7e0a4f1ed03f0992813f80bf9502f7d019f4ea9ccb24cac5c96b4c4cf3f1d920c8de6726feed1527fceb4d63db30a926aab8267f36c41ba412622433d196aee3393d51fd64459f2f57308b46f5c988d748d27ccbb393a7a503a38b025e4ffd24701ddf04b897d340e15e87fbc5ed093b254d232cb15612d95488efdce93bc434be0843a75beb0237d0556c1dafd0a2da03f0b2a6b9afc53350ede6a41ae513470fd3833bfa6efcf49c9df469b44ec42683c5a939a1a047f5087a14351680b1b1178ca875ea1c8ad64c4442384a00caace613b1b087600d353e1bbfe24bec418f4a9e70f646e8c5f3e501dfa52ab8db893ac357f90fdedccbe1dffd7704bad603139f9e3f3ed15a405cc616855b0d06c5b79796e68d43dc805a21a7d3f6f566ab3004486e8ad8640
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

\unrestrict uFfwpHbV4qof99jDfGdoDbw48MqppywXidO0HAMvamA1cqnymUvDVICsuxJsEDG

