--
-- PostgreSQL database dump
--

\restrict igjQdj945FFQXG3u17LNWnERgRiIdNEDiCswO8YlJc64JhDSDJGOsaGASJoma5m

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
    retired_at bigint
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
    invited_by uuid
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
    expires_at bigint NOT NULL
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
    created_at bigint NOT NULL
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
    created_at bigint NOT NULL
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
01a2ab94-ec5a-706c-b216-9bbe2ad872ed	01a2ab94-ea00-70d2-834c-85fca141f547	\\x9efd206555faeca8db62688977c203855191b6cbfca87a741a2cb89e8722fd50	\\x00000001427cf5b626ca0b0e37aa7b4b0455fbb85018219ceefb58b4ce094c0a3db05a970a5840c2e0fd794520df5e7f	1	1	\N	\N	\N	active	f	1	1	1798174993497	\N	\N	\N	1798174993504
01a2ab94-ed6d-715f-9836-6f021f262895	01a2ab94-ea00-70d2-834c-85fca141f547	\\x26890f59d5dc008aefd25d6a9cf4cc5f973f19166f06cc4384818261f29bd5da	\\x00000001176737a62d4c739191f31d69341415b0fd977a2437d9071d41681adb853f97b8b781c2db6d0be29b64ba5108	1	1	\N	\N	\N	active	f	1	1	1798174993772	\N	\N	\N	1798174993779
01a2ab94-efb9-7724-88da-98ad7c8d7321	01a2ab94-ea00-70d2-834c-85fca141f547	\N	\N	\N	\N	cleo	raw$bcrypt$c=4,l=23$2F9s7EhIKO-QDWF1En25hg	\\x5c321366a81cef6fe75aecd6a12336ba	active	f	1	1	1798174994361	\N	\N	\N	\N
01a2ab94-efec-7492-93f3-43dcb0d74618	01a2ab94-ea00-70d2-834c-85fca141f547	\N	\N	\N	\N	ben	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$CXZuzNo8qGSDyMCcncCLzA	\\x6d71a2dbb37db612d86c282d4cdf5e0c	active	f	1	1	1798174994412	\N	\N	\N	\N
01a2ab94-f00d-759c-81cc-3715317e0fe1	01a2ab94-ea00-70d2-834c-85fca141f547	\\x7498b4ce70b3491c3846c25db110538b67e724a626655fbadefad8c9ca136f37	\\x00000001f2bc1a182a240511ed21c81d4dc7565424fc2bc8b922955c0379c18116f1325b9ea1169494edbe3b3d765e90	1	1	\N	\N	\N	active	f	1	1	1798174994444	\N	\N	\N	1798174994449
01a2ab94-f020-7747-bdfe-151415867a68	01a2ab94-ea00-70d2-834c-85fca141f547	\N	\N	\N	\N	emil	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$b2TIYHSIrzC0d0HKPGv3Zw	\\x793538a25b10337a0decceeecc2779d2	active	f	1	1	1798174994464	\N	\N	\N	1798174994523
01a2ab94-f08c-7503-ae36-f1764dc3fced	01a2ab94-ea00-70d2-834c-85fca141f547	\\x394cca02f9768cb274f5a32d7ac8c65d3f65b8bd9f328b10d28a72cdbd4f590d	\\x00000001ceab1f5b77258f23b59076cef845be056948b78bb8c9e707bb5cb3ed3c95fabc2aa927b33319f51e4b5d5296	1	1	\N	\N	\N	active	f	1	1	1798174994571	\N	\N	\N	1798174994575
\.


--
-- Data for Name: audit; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.audit (id, at, tenant_id, site_id, actor, action, subject_id, detail) FROM stdin;
01a2ab94-e60f-744d-91e8-1138bccf0cb5	1798174991887	\N	\N	init	installation.create	\N	{}
01a2ab94-e611-7393-ab2f-7bb1b9365905	1798174991889	\N	\N	init	member.invite	01a2ab94-e610-74b4-8bba-90225188baa8	{"name":"operator","role":"operator"}
01a2ab94-e9ee-723d-8920-e665403ee8c8	1798174992878	01a2ab94-e653-709a-b29d-0e06ad91c702	\N	token 01a2ab94-e5e3-768d-abf3-f838c056ef59 (first operator token)	tenant.create	\N	{"name":"Tenant 81f212af-9a9d-43aa-839e-24e317a19831"}
01a2ab94-e9f6-73f8-8aee-7830e365104b	1798174992886	01a2ab94-e653-709a-b29d-0e06ad91c702	\N	token 01a2ab94-e5e3-768d-abf3-f838c056ef59 (first operator token)	token.create	01a2ab94-e9f6-73f8-8aee-782ffc7af4c8	{"name":"tests"}
01a2ab94-ea17-7462-814b-b503c3ac4563	1798174992919	01a2ab94-e653-709a-b29d-0e06ad91c702	01a2ab94-ea00-70d2-834c-85fca141f547	token 01a2ab94-e9f6-73f8-8aee-782ffc7af4c8 (tests)	site.create	\N	{"name":"Shop 7627fc9d-d9c7-4dc7-be26-79a7d33d989d","origins":["https://shop.example"]}
01a2ab94-ea23-7442-ac8a-0233eda866ff	1798174992931	01a2ab94-e653-709a-b29d-0e06ad91c702	01a2ab94-ea00-70d2-834c-85fca141f547	token 01a2ab94-e9f6-73f8-8aee-782ffc7af4c8 (tests)	certificate.issue	01a2ab94-ea21-7705-89c9-56392aa368f2	{"fingerprint":"70ac0ada4ddf7a0ef37579403fdf70b3e7aca0440b0810e532801724bdbc8de2","may_reenrol":true}
01a2ab94-ea2b-725e-ab6c-17f3ec329865	1798174992939	01a2ab94-e653-709a-b29d-0e06ad91c702	01a2ab94-ea00-70d2-834c-85fca141f547	token 01a2ab94-e9f6-73f8-8aee-782ffc7af4c8 (tests)	site.change_policy	\N	{"after":{"auto_reinstate":true,"bind_sessions":false,"guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":true,"human_check_probability":1e-12,"max_active_keys":3,"max_keys":12,"open_signup":true,"password_login":true,"rotation_interval_days":30,"session_lifetime_seconds":28800},"before":{"auto_reinstate":true,"bind_sessions":false,"guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":false,"human_check_probability":0.05,"max_active_keys":3,"max_keys":12,"open_signup":false,"password_login":false,"rotation_interval_days":30,"session_lifetime_seconds":28800}}
01a2ab94-efbe-750e-b45d-9d015e299547	1798174994366	01a2ab94-e653-709a-b29d-0e06ad91c702	\N	token 01a2ab94-e5e3-768d-abf3-f838c056ef59 (first operator token)	member.invite	01a2ab94-efbc-702f-9c73-85af82b5b945	{"name":"dana","role":"owner"}
01a2ab94-efeb-751e-b083-00a1d63fe2ce	1798174994411	01a2ab94-e653-709a-b29d-0e06ad91c702	\N	member 01a2ab94-efc8-74dc-ab93-da9d970a57e9 (dana)	member.join	01a2ab94-efc8-74dc-ab93-da9d970a57e9	{"invitation":"01a2ab94-efbc-702f-9c73-85af82b5b945","role":"owner"}
01a2ab94-f008-7460-a757-323e6f5fd838	1798174994440	01a2ab94-e653-709a-b29d-0e06ad91c702	01a2ab94-ea00-70d2-834c-85fca141f547	token 01a2ab94-e9f6-73f8-8aee-782ffc7af4c8 (tests)	client.create	01a2ab94-f007-729c-9cbf-02905b04eed4	{"name":"Forum","post_logout_redirect_uris":[],"redirect_uris":["https://shop.example/callback"],"require_pkce":true}
01a2ab94-f03d-75a1-b3d1-f30329aa9dc5	1798174994493	01a2ab94-e653-709a-b29d-0e06ad91c702	01a2ab94-ea00-70d2-834c-85fca141f547	token 01a2ab94-e9f6-73f8-8aee-782ffc7af4c8 (tests)	account.grant_device	01a2ab94-f020-7747-bdfe-151415867a68	{}
01a2ab94-f067-71ba-86fe-71b01eb1e829	1798174994535	01a2ab94-e653-709a-b29d-0e06ad91c702	01a2ab94-ea00-70d2-834c-85fca141f547	token 01a2ab94-e9f6-73f8-8aee-782ffc7af4c8 (tests)	client.create	01a2ab94-f066-76e0-b84e-fae04bc80853	{"name":"Forum","post_logout_redirect_uris":["https://shop.example/goodbye?from=login"],"redirect_uris":["https://shop.example/callback"],"require_pkce":true}
01a2ab94-f094-7671-9cec-68d3dcd0a905	1798174994580	01a2ab94-e653-709a-b29d-0e06ad91c702	\N	token 01a2ab94-e5e3-768d-abf3-f838c056ef59 (first operator token)	member.invite	01a2ab94-f092-77d8-beab-81b6ac63c805	{"name":"fay","role":"owner"}
01a2ab94-f097-71c4-bbd3-67cbac4c8166	1798174994583	01a2ab94-e653-709a-b29d-0e06ad91c702	\N	token 01a2ab94-e5e3-768d-abf3-f838c056ef59 (first operator token)	member.invite	01a2ab94-f096-758e-af1c-7f8d1e14cb49	{"name":"gus","role":"owner"}
01a2ab94-f0b3-7142-9fac-ef4e9d76e098	1798174994611	01a2ab94-e653-709a-b29d-0e06ad91c702	\N	member 01a2ab94-f09f-7488-a5df-46e0a25f9e5a (gus)	member.join	01a2ab94-f09f-7488-a5df-46e0a25f9e5a	{"invitation":"01a2ab94-f096-758e-af1c-7f8d1e14cb49","role":"owner"}
01a2ab94-f0b7-73bf-87be-da6d86547ea2	1798174994615	01a2ab94-e653-709a-b29d-0e06ad91c702	01a2ab94-ea00-70d2-834c-85fca141f547	token 01a2ab94-e9f6-73f8-8aee-782ffc7af4c8 (tests)	account.grant_device	01a2ab94-f020-7747-bdfe-151415867a68	{}
01a2ab94-f0b9-7617-ae38-bd497d2bf345	1798174994617	01a2ab94-e653-709a-b29d-0e06ad91c702	01a2ab94-ea00-70d2-834c-85fca141f547	certificate 01a2ab94-ea21-7705-89c9-56392aa368f2	invitation.create	01a2ab94-f08c-7503-ae36-f1764dc3fced	{"invitation":"01a2ab94-f0b8-7659-a5c7-0004eca59acd"}
01a2ab94-f0ba-77bc-a4eb-050ef34ad5c9	1798174994618	01a2ab94-e653-709a-b29d-0e06ad91c702	01a2ab94-ea00-70d2-834c-85fca141f547	certificate 01a2ab94-ea21-7705-89c9-56392aa368f2	invitation.create	\N	{"invitation":"01a2ab94-f0ba-77bc-a4eb-050d6329dc75"}
01a2ab94-f0ca-721c-b72b-63c322661633	1798174994634	01a2ab94-e653-709a-b29d-0e06ad91c702	01a2ab94-ea00-70d2-834c-85fca141f547	token 01a2ab94-e9f6-73f8-8aee-782ffc7af4c8 (tests)	site.rotate	\N	{"destroyed":[],"generation":2}
\.


--
-- Data for Name: certificates; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.certificates (id, site_id, fingerprint, active_fingerprint, pinned, may_reenrol, not_before, expires_at, created_at, revoked_at) FROM stdin;
01a2ab94-ea21-7705-89c9-56392aa368f2	01a2ab94-ea00-70d2-834c-85fca141f547	\\x70ac0ada4ddf7a0ef37579403fdf70b3e7aca0440b0810e532801724bdbc8de2	\\x70ac0ada4ddf7a0ef37579403fdf70b3e7aca0440b0810e532801724bdbc8de2	f	t	1798171392000	1869454992000	1798174992929	\N
\.


--
-- Data for Name: changes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.changes (revision, changes) FROM stdin;
1	[{"site":"01a2ab94-ea00-70d2-834c-85fca141f547"}]
2	[{"session":"01a2ab94-f01b-7006-a4e9-bd1834a80542"}]
3	[{"site":"01a2ab94-ea00-70d2-834c-85fca141f547"}]
\.


--
-- Data for Name: console_sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.console_sessions (id, member_id, digest, signed_in_at, used_at, expires_at) FROM stdin;
01a2ab94-efea-76ab-941e-af4c6adc9f1d	01a2ab94-efc8-74dc-ab93-da9d970a57e9	\\xcbd45e0a1588c4ec51d8b5552fe3724aea67630db3033df956c5b7c3c6f18e1b	1798174994410	1798174994410	1798218194410
01a2ab94-f0b3-7142-9fac-ef4dc9b9d71d	01a2ab94-f09f-7488-a5df-46e0a25f9e5a	\\x10e309a5c088801c765743fc3e5de47cc9283975dc254d3d898df2133c97bf31	1798174994611	1798174994611	1798218194611
\.


--
-- Data for Name: counters; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.counters (key, count, changed_at, expires_at) FROM stdin;
\\x9166700860a9e507e8ffc2766d2e169b	1	1798174994302	1798175594302
\\x857ee43eb445bd6f5af29cd5956863fc	0	1798174994523	1798261394523
\.


--
-- Data for Name: data_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.data_keys (id, owner_id, purpose, key_id, sealed, is_pending, created_at, expires_at) FROM stdin;
01a2ab94-e60d-72b9-adaf-1bdf1d00599f	00000000-0000-0000-0000-000000000000	sealing	1	\\x6e789a245ca2c5d33f2df5a829b054eea895eab3edbe6b02f572266c5e77340f63c912e8e8ee93c64827b46d050183395a8c6ba07ae02d2a72551c3e	f	1798174991820	\N
01a2ab94-e60d-72b9-adaf-1be05aedde73	00000000-0000-0000-0000-000000000000	challenge	1	\\xca3266f7ff4be42df76c48a5386cf39eb88a031fff10e6eeba19d5388fa33d314e95c1ebf96bcca017856e17d25ed02cf18266e8031261ac9feb3db5	f	1798174991820	\N
01a2ab94-e60d-72b9-adaf-1be1627b6c66	00000000-0000-0000-0000-000000000000	session	1	\\x91f17772393ea6cbdffe3e50a9277f62a7650b98fd7a971b333c21c4e0737f03c9471da4cdba9ac74d09527a81bdaf54a2ff6b2fed9767b0d4385df4	f	1798174991820	\N
01a2ab94-e60d-72b9-adaf-1be28102a419	00000000-0000-0000-0000-000000000000	device	1	\\x88ae61bd286f814dfa0f3f564e859163f344dc65bec027077a335b7ddeb0671cd3644b30ed5aa9413cbb1fd3bbbdd534ac1023bbf7e81ac0c18cf88d	f	1798174991820	\N
01a2ab94-e60d-72b9-adaf-1be3925af38e	00000000-0000-0000-0000-000000000000	ticket	1	\\x661133eb9a66e04395f2e8b6cd3bb32436373fbfba45fc91188d8c079e2f926c3a2a27d741d1c5b4003c7b00e600377f9cf6630e6ac31b7279cde566	f	1798174991820	\N
01a2ab94-e60d-72b9-adaf-1be46b7cf609	00000000-0000-0000-0000-000000000000	guard	1	\\x17c88ef672ae437b04460b975c74cc644d915d4069f9fb0cbfe2ee4d2154ad4142f02f8971412212f13ae1c4d98273371c40906926c09efa54903293	f	1798174991820	\N
01a2ab94-ea06-73de-95f6-36fabdbf0512	01a2ab94-ea00-70d2-834c-85fca141f547	sealing	1	\\x4365f3466a07f3af25fe73956aa599a6589a209af92057b2614a4c0b879724d860cece24ebba86962177992edf2247b9097de9ccbeb4a8b3f7ae69e6	f	1798174992896	\N
01a2ab94-ea06-73de-95f6-36fbbeef8f45	01a2ab94-ea00-70d2-834c-85fca141f547	challenge	1	\\x4444e9dc11b642a3170b7363a2abd5ee35b56e01f8efd88a310843b4e4d5935fd899e00170ea68f11f3eb5d9c431e88c8da6a225d130b2b4195d231a	f	1798174992896	\N
01a2ab94-ea06-73de-95f6-36fcf331656c	01a2ab94-ea00-70d2-834c-85fca141f547	session	1	\\x9263276f8aa8cbb14acf8353a1250b9a75f9332ac6d921d28d8ef7d8e7df4903f35ddf651b385065c0a36eff2db62460aefb0470366b66ffa20afd8d	f	1798174992896	\N
01a2ab94-ea06-73de-95f6-36fdb86f2985	01a2ab94-ea00-70d2-834c-85fca141f547	device	1	\\x10d28d0d08ea843a95faef9db7142f524bbdc54c660fe2018d89d37e39de207ef8570cd46cf56f4ea6c20fa2642e7ef8d28e2ca14622316776e3f69f	f	1798174992896	\N
01a2ab94-ea06-73de-95f6-36fec4c2aa8a	01a2ab94-ea00-70d2-834c-85fca141f547	ticket	1	\\xeaa6c8542050091dacc60b7b4d3e421eb32779a44314a713ace0fa6aa7ebad02ff6d73980d10f76de9cb545498eb678b6ad97ca6e976358d7716ae9b	f	1798174992896	\N
01a2ab94-ea06-73de-95f6-36ff35e75f93	01a2ab94-ea00-70d2-834c-85fca141f547	guard	1	\\x6858821be21518d238cb5d3f788f0ed27c975bc693e00981dc6c7ab4763abff8f741cc683edef14b487a6e76bdf672cd29fed54028daa613650e399d	f	1798174992896	\N
\.


--
-- Data for Name: hsm_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.hsm_keys (label, owner_id, kind, generation, public_key, created_at, retired_at) FROM stdin;
hk-388e4c-r0000000000000000-1-5ac4	00000000-0000-0000-0000-000000000000	root	1	\N	1798174991820	\N
hk-388e4c-c0000000000000000-1-73a1	00000000-0000-0000-0000-000000000000	authority	1	{"kty":"EC","x":"wyCWEIA3XNzGudmYJ2t0NeqexfLiXtjTW-edLUAHv78","y":"80acUCYjb7zCWiZYQvV0hH6au1DMjrSEI2nsfbTAZ9I"}	1798174991820	\N
hk-388e4c-rb29d0e06ad91c702-1-bb92	01a2ab94-e653-709a-b29d-0e06ad91c702	root	1	\N	1798174991955	\N
hk-388e4c-db29d0e06ad91c702-1-4dd3	01a2ab94-e653-709a-b29d-0e06ad91c702	delivery	1	{"kty":"RSA","n":"m9aaiKkBVylvfRWfH4BJEQahZMXZw7rc6IDUvEKVuhWZR-IM0knwzpmwiJmYVsl-qQ_IHu7B5C3LeE9nEK0qCfNTnhRHAvcQFwBeZXnzQdX6HuRKmlLDYXRYxg4iu9733BG-r6CXJqA4CFD4gaquAKO7112Y-VP_FTssfmIxpxigVxiQlHId-AH7zvS_PI0mjwwqfpQWgD7uG6sr1TowfqtEA-QEFKGJ-AH7DEBRp3OXpb1CQkvHGxqe-9sU1hr6VBxkFUPos-VU7JB0Ef5M6Vu3aigKYGNIzFoeVCVujKDNMuPt-rLPeTbkJYaa4xduetqRvZCv-adY7AMhOvxFcQ","e":"AQAB"}	1798174991955	\N
hk-388e4c-jb29d0e06ad91c702-1-4b84	01a2ab94-e653-709a-b29d-0e06ad91c702	signing	1	{"kty":"RSA","n":"yk5PZey0AHWz-_JHUNWL0JhgR_IR5l39NQbHXAo8W38YD_GWo4HiVV3SgVoixFxKrzael3t9uJBmMEhKrZBrj3GfF2HRY9nw30FwbCdmYQ4nMqpKHyZAXRXiGg_F4_QGtaDHWzAqnC1c1vx30wwrnyJigTOGMzKG-Gm8wyS_Q8q5G-m9261LF6pmT-P0Q8McGtdAiUr4SWl9RA0JjTjUo45SL-Snx749HNb-hu3a7g4BEJ1y92I2Sw9f6nbCSglZFhSjeA7VAPdVyica4f584KjdopnxOxoNgsGuRD6kdcUD_8ca5-jifqUd2FUsGBE7X98cjzs7h4yMW9BIhYEH3w","e":"AQAB"}	1798174991955	\N
hk-388e4c-s834c85fca141f547-1-0fb2	01a2ab94-ea00-70d2-834c-85fca141f547	secret	1	\N	1798174992896	\N
hk-388e4c-s834c85fca141f547-2-76d7	01a2ab94-ea00-70d2-834c-85fca141f547	secret	2	\N	1798174994623	\N
\.


--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.installation (id, label_prefix, ca_certificate, revision, created_at) FROM stdin;
1	hk-388e4c	\\x308201a53082014ba003020102021100f58775d2288302f3bb6245b40dc1c5b5300a06082a8648ce3d040302301f311d301b06035504030c1448616c666b657920434120686b2d3338386534633020170d3236313232353034303331315a180f32303536313232353035303331315a301f311d301b06035504030c1448616c666b657920434120686b2d3338386534633059301306072a8648ce3d020106082a8648ce3d03010703420004c320961080375cdcc6b9d998276b7435ea9ec5f2e25ed8d35be79d2d4007bfbff3469c5026236fbcc25a265842f574847e9abb50cc8eb4842369ec7db4c067d2a3663064301f0603551d2304183016801456a54eb4ce2e8cdc69669c5c447586c3a1599464300e0603551d0f0101ff040403020106301d0603551d0e0416041456a54eb4ce2e8cdc69669c5c447586c3a159946430120603551d130101ff040830060101ff020100300a06082a8648ce3d0403020348003045022100c684b74fd9a4ae63731c3c4797de75d7cec3989c2532a63505ac2cc443e764f102207821b2cac3ef23019ae9557a34db21b7c1cfec83d99d1bc6f4c44448a4c8a505	3	1798174991820
\.


--
-- Data for Name: invitations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.invitations (id, site_id, digest, certificate_id, account_id, names_account, expires_at, invited_by) FROM stdin;
01a2ab94-f0b8-7659-a5c7-0004eca59acd	01a2ab94-ea00-70d2-834c-85fca141f547	\\xe5ea0829db5ce96d05ec3a73de6dcfdfda9b9d0f59742095e6554fee42f8a04e	01a2ab94-ea21-7705-89c9-56392aa368f2	01a2ab94-f08c-7503-ae36-f1764dc3fced	t	1798779794616	\N
01a2ab94-f0ba-77bc-a4eb-050d6329dc75	01a2ab94-ea00-70d2-834c-85fca141f547	\\x525c6f5796e293d6e2a2875ba21f5c04be7b80708b95e096920e7bbfb238bfb4	01a2ab94-ea21-7705-89c9-56392aa368f2	\N	f	1798779794618	\N
\.


--
-- Data for Name: member_invitations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.member_invitations (id, tenant_id, name, username, role, digest, member_id, invited_by, created_at, expires_at) FROM stdin;
01a2ab94-e610-74b4-8bba-90225188baa8	\N	operator	operator	operator	\\xcd8e06a9f6d3d40024fb974c77e36ac9b5669f3ed250e295d49fb3c056188b68	\N	\N	1798174991888	1798779791888
01a2ab94-f092-77d8-beab-81b6ac63c805	01a2ab94-e653-709a-b29d-0e06ad91c702	fay	fay/06ad91c702	owner	\\x9a654ce25caf0e5fb85c31b3970793710a933799ee50912c555f011b9810cd09	\N	01a2ab94-e5e3-768d-abf3-f838c056ef59	1798174994578	1798779794578
\.


--
-- Data for Name: members; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.members (id, tenant_id, name, username, role, password_recipe, password_digest, totp_secret, totp_step, recovery_codes, credential, created_at, last_sign_in_at) FROM stdin;
01a2ab94-efc8-74dc-ab93-da9d970a57e9	01a2ab94-e653-709a-b29d-0e06ad91c702	dana	dana/06ad91c702	owner	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$3F7lWZgOnNQEJHJvDPeYMA	\\xc1da3bb4e53a3f46278fa788fb372597	\\x00000001e02cc2703dd93f1908fbbac5f879e553111bb632237cf33c6c96135deeba325c7ac1931cf79eb45673d82a537f28ab80	59939166	["-kdjpCtZkMKoVFioDH-qxPaBav2gu3UeexkZDXSfsOE","cCy8T3mrPV5314OIo2FKBHivGca_2Pn5m3_brFqzcZM","QBo0UnGQTBkbYhYB7uAYKw9qAkpVgArpzlcXlH251A0","kZuug681L2o1na-2pjdZaPgxVYymgWKzu3p6sUyEPz0","cVLjNluilKSJR446Bv7sZ6sd1lK8M0NT7YfWPIy0Q2g","1qexLvrrokIne26K5fG-fxhha0Rmhq0Mczw1E43g1IU","3iXe2jxHfcDf7VqXEE4JbX4VEyoNitYGi95IYYMmJYI","0mu2Xzi_gXTx_M4uSf73QAr4dTUwYvaSdsYf8huADd0","UXcYbDr2k5PdQiJ6bQxtYoOtkzhfzsllUmG_QlzPA2Q","V_LL4E0FKhithgj-binqQyhHb-4hrib-uI7cdqiS928"]	1	1798174994376	1798174994376
01a2ab94-f09f-7488-a5df-46e0a25f9e5a	01a2ab94-e653-709a-b29d-0e06ad91c702	gus	gus/06ad91c702	owner	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$iiZc6rEzLymH06T3-xHzug	\\x68eb199c0c41f7a53e5b125103e8ccc3	\\x00000001329560af1f216f8062336a5aed9e034ad9e0a4999c0f2748c6481e92e6ba5e5e1701722b48f9449c1ea9ad2aecab5009	59939166	["18fkhQ9_ENUPKLIYFYSewJFmKaKCx17iN4c1SRc7_dQ","EmW0U0mrtpM__mar64D6zOKTD6Sn2xHn-AUAvV4ZN1U","EgNWkmL9mdDVAvijogNw44hnqYppQ-K5Kr2HEBF7S4o","8LhBmarB1OHaARgVJhPDwLmp2j8rcelhlQmQql9s3U8","CCOkSlmirr1YgQlEIu3sTE1CphKBxfbfC4e9cChk0X4","OWceY59xN1tBLj4HCcyqX5_AvsrzalaDeVqHUEfK558","av7YWOYPJC_P2cKDQLf4bfDc3g-0dg86gyYAd0h5N7Q","Q2I8-5qFYW8e13WgxafRRfG8vCw5TWlUeFsq0OAuyEU","FTct0EcaVNkYefwTZ3dpEqdGDS3qVmYDhEN6qiunVRo","WMLhcLWFQtuUO0eOb7udvzAzzEGu6T6Byv-Xu13SLxs"]	1	1798174994591	1798174994591
\.


--
-- Data for Name: oidc_clients; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_clients (id, site_id, name, secret_digest, redirect_uris, post_logout_redirect_uris, require_pkce, created_at) FROM stdin;
01a2ab94-f007-729c-9cbf-02905b04eed4	01a2ab94-ea00-70d2-834c-85fca141f547	Forum	\\x46d1c4bb1c844740f6d9b07686c95a236b8468a6e3b39a3d642950d2b1b3c4a8	["https://shop.example/callback"]	[]	t	1798174994439
01a2ab94-f066-76e0-b84e-fae04bc80853	01a2ab94-ea00-70d2-834c-85fca141f547	Forum	\\x44036dc8edeacdb92c2ea17c06cf64cd9ed48c5025319f10e74194c625f7d28d	["https://shop.example/callback"]	["https://shop.example/goodbye?from=login"]	t	1798174994534
\.


--
-- Data for Name: oidc_grants; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_grants (id, client_id, session_id, redirect_uri, code_challenge, nonce, has_profile, expires_at) FROM stdin;
01a2ab94-f075-7418-a6cb-8263213ea46f	01a2ab94-f066-76e0-b84e-fae04bc80853	01a2ab94-f06e-7724-9d92-76a560d68d56	https://shop.example/callback	E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM	n-1	f	1798203795000
\.


--
-- Data for Name: oidc_sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_sessions (id, site_id, digest, method, address, request_id) FROM stdin;
01a2ab94-f06e-7724-9d92-76a560d68d56	01a2ab94-ea00-70d2-834c-85fca141f547	\\xa6cc66d079f0a86f9f0b2557e712ab760eb0518c01465ca5b10f03d0c3fe97fd	swk	\N	4b70104a-6443-44cb-8c33-3d3789942f1e
\.


--
-- Data for Name: oidc_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_tokens (digest, grant_id, kind, spent, expires_at) FROM stdin;
\\x4e71b7cb59ce184a3cf3b1584d9748694063fd64dfe8daa806cd89cc3934c0eb	01a2ab94-f075-7418-a6cb-8263213ea46f	code	t	1798203795000
\\x2e28ae43c5c9c02d1164e2d6543904ce567904b4628f907cfc83ccf4094da654	01a2ab94-f075-7418-a6cb-8263213ea46f	access_token	f	1798175594555
\\xd50c7405b4258da8d96bddf6a86851d10b88c67243c5323b14ceafb8eb67b083	01a2ab94-f075-7418-a6cb-8263213ea46f	refresh_token	t	1798203795000
\\xdd1ab5644a95d39333dbc260b4f8a70605b2ddff111041eed89face4da41aa6a	01a2ab94-f075-7418-a6cb-8263213ea46f	access_token	f	1798175594563
\\x491c816c55efabc2ed7762fe7b1a1bbc4a8090e82190240e528540607554c60b	01a2ab94-f075-7418-a6cb-8263213ea46f	refresh_token	f	1798203795000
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
m0001_core	1798174991
m0002_console	1798174991
m0003_oidc	1798174991
m0004_vault	1798174991
\.


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sessions (id, account_id, created_at, expires_at) FROM stdin;
01a2ab94-ec60-7049-9735-490c956e4bf2	01a2ab94-ec5a-706c-b216-9bbe2ad872ed	1798174993504	1798203794000
01a2ab94-ed73-7490-b107-c0b41de0ddd2	01a2ab94-ed6d-715f-9836-6f021f262895	1798174993779	1798203794000
01a2ab94-f011-70fa-aac3-88e97e5e3eac	01a2ab94-f00d-759c-81cc-3715317e0fe1	1798174994449	1798203795000
01a2ab94-f018-7377-838a-077a972c29a6	01a2ab94-f00d-759c-81cc-3715317e0fe1	1798174994456	1798203795000
01a2ab94-f05b-7052-9174-688b2bf64536	01a2ab94-f020-7747-bdfe-151415867a68	1798174994523	1798203795000
01a2ab94-f06e-7724-9d92-76a560d68d56	01a2ab94-f00d-759c-81cc-3715317e0fe1	1798174994542	1798203795000
01a2ab94-f08f-757a-aed0-8113fbb6651b	01a2ab94-f08c-7503-ae36-f1764dc3fced	1798174994575	1798203795000
\.


--
-- Data for Name: sites; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sites (id, tenant_id, name, origins, policy, check_provider, generation, next_rotation_at, created_at) FROM stdin;
01a2ab94-ea00-70d2-834c-85fca141f547	01a2ab94-e653-709a-b29d-0e06ad91c702	Shop 7627fc9d-d9c7-4dc7-be26-79a7d33d989d	["https://shop.example"]	{"rotation_interval_days":30,"max_keys":12,"max_active_keys":3,"auto_reinstate":true,"session_lifetime_seconds":28800,"hosted_login":true,"open_signup":true,"password_login":true,"bind_sessions":false,"human_check_probability":1e-12,"guard":{"max_trust":5,"work_after_failures":3,"work_bits":16,"max_work_bits":22,"wait_after_failures":10,"max_wait_minutes":60,"address_failure_limit":60}}	\N	2	1800766994623	1798174992896
\.


--
-- Data for Name: spent; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.spent (id) FROM stdin;
\\x000001a2ab99803e9cfc67bb342c82cfd3add638c6c5a469
\\x000001a2ab998151c57200dd5195844738d3d557f7f037cb
\\x000001a2ab99835d44f687b35c6226b9b5b7cdebe7c0a480
\\x000001a2ab9983ee3a8756818b89a4939b808288771d1764
\\x000001a2ab9983f47184fc6550534239fafacd12b0ffaab2
\\x000001a2ab9983f912c965b8c7e340f5ceff8c4a83a7fe6b
\\x000001a2ab99841e02a3e94cbdd2fed244d2a3fa417c33ef
\\x000001a2ab99844b5696ce9c59f210a074a8107f0eaf4c72
\\x000001a2ab99846de101ca104682a918299bdece0e1cc6b0
\.


--
-- Data for Name: statistics; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.statistics (site_id, hour, logins, failures, renewals) FROM stdin;
01a2ab94-ea00-70d2-834c-85fca141f547	499493	8	0	0
\.


--
-- Data for Name: tenants; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tenants (id, name, created_at) FROM stdin;
01a2ab94-e653-709a-b29d-0e06ad91c702	Tenant 81f212af-9a9d-43aa-839e-24e317a19831	1798174991955
\.


--
-- Data for Name: tokens; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tokens (id, tenant_id, name, digest, created_at) FROM stdin;
01a2ab94-e5e3-768d-abf3-f838c056ef59	\N	first operator token	\\xd15c645599769e4a0c32927e719b34b97fcd7ae6c43cc765e029034929915254	1798174991820
01a2ab94-e9f6-73f8-8aee-782ffc7af4c8	01a2ab94-e653-709a-b29d-0e06ad91c702	tests	\\xba73b7d7c4d7ae08dabdded9efb765d82b7190bca79984ab32e6b7d40e328792	1798174992886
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
3a774d37-20b7-4cde-839d-7f5276b08b1d	751071fe-57e0-19ac-244a-5af08e943c7f	1	1798156800000	\\x00000001251e778e5636403708ad5ef17ba48a57a40800cf6216f7f0bd0a0981cdd8f99c4a9ff45c2b79f24a66aa5dd47f097ec5687c216b4134b68b816865f53dcb32bf9d8f64648405d1de0eed3165693d76a263e1b88d111554e2ded163e8a749ef0a646ffc2158cec03e2bf8ad628796bc24d28d95519a4ae0a8a0ce616f437a4166b65e368f6f84c635f878bfacd2c78ad9a4bd24bdf001d09d5cc6ba60c4e4e146c67c9eeb94cdcaec76628adee3627d83e10db9c89de07fc7f17b9366943398adb09a52ee22d37f4bbd97ecee387ac7b051dbb8b40c3c525ba87dc29758e269528481480f85ab253306d1fd650c210cb4638c1112c5b3ae8184bfa901754e707bcffd36b3c1a6e2a27abfc63f21f5b7bf67be447e77b3fd5dd87dff975d78d6630288f36768d8b7c38f6cfe50588900f71cc8b7f368ca2d5eddb059f6b491b669919f5d251b16c70a812285fe9d0087c3a8c5b849b570d91264671b40795c9000fa5cfd1ee3fd0bf7a1815506c0a77f4330bd7a12f09362ef0acd4c49a28ad403aa2bc81fbde5dab6ef63421bd2f296e7ad2ed1699859c2acd442acbe779ff4799851c521ae21f1f00242ea1e4698fee78d3fa430f258647e958b2a70a91d8616e8c95d98f13fac9daa597f68f20c531cfa8b91588e87de897eadf16acef20767bf77ffcdd8853f4fb64c5a1818e98dec923a03997c7d9daa618c7efddc55f07e3c1d507b92761ac11d5c3d3e477ebcae4a518f0e18281ad724c0bbd3261e33374ce55f8aa8e345d14f3c93611034583fbdfd094a044f3c1dafb7dc4361a4a0f5b01f0a70927b0e6a11014884af505ca825ecf4c67f41194974f9459068c9f58273061a214026a62c09d2e745fb291659c3057b6403cba42b9093dd35e628a9fc7ae2cf9b0ad62d60b020df3055b1c5f805558ab5b9ffd234a262780ccc0b4640593d3795519347a524f5df236e7accc4668c06364b3fa12fc7cb2ec0fcc3aeaeb0f7cdf62b8ca78841a251fa9878171fbbc8c0203488f06d9fe440cf42c95afae9045d15244537ed639917773e5df185446749f88b0b3ff208dc30ed5f5ba522bd706df5df174a17c92202547e5a908db1dd531ba8afe4ed195645c0a7400e56afa01cd042596ba95e91078debbd265f3eaf6d0a2957d673fa32e2c93c730b21201c140979fdedfc9622290f8354ecd39284e88ea0d585a4b384b4afc45f779dbf89116dcd480791983f548a220e8d2963e5b79d10462db44037a7f6bea9d8bf2adb84b37de9cdc96ef1719bee53c08c39c331c17bdb15230fb5ba869fdba983e3a19951d8cb6a152ed51307018d53007c717aebbe4ec975fbbb81a9be2a522fbf7713ed91e21bee5b6caeb4b491284a07c7ff34f6821e9b7e8c7368538e74412fd5647c3bc7436710df589fea361e69fff3b86ca4cb0321116c3735082de3520a59aacd127f14e57b48f9936b5e29f2aec9bc4ad3ee8d9735da9644c4f7a35a859afacaa683aed6d6c7f2ca93d9ab3a0a748ddab26647f0ddd08fad44f19c2c8b92c2b20b814d349a04d8f3a977a12ec127fe81a9377e2d489359f8a0476c63315b540d30dc99941b3829053b8f690b7a0091167e0f292dd98dbcca37a042361a2c5c85465fb98961e8c906b2f66bb95021bb6360c83a4ea900561ae3c62ef3f337800fdcb07572e0f7ae44ca90caa28881500bce8f3fd3da34dc010fcee57ca31692ac941ce49936c683d4ff124d2ad754677963fbd8c890031e1d738c9b2258dacda968522ab14f8b1217c925ee2d9bb557e5e78e63ce44cfd368f29d121b093f84614afd67fe8bafe58c71c7a1cba5e2f22f54f87d2f780ee41fa046328457697761fedda2b11307b0c0b4e4ea28fc147ad12f8dba7ead9a67b23cc2642b14dab77ffaf6db53e090dc1039546355869b777ac8f279c2c8f5efcd857533438456a7d7d1bfa6cf043f08cb6be9821aa8c86f23533f3783381128dc751253a29ead22fb0f260ae65fc06fb10e5df8bd02c42acc7449c7f9f9d2dd35451e55dab71225e7313b140808d8f205cf778360da89ac11cda0f9836c6e95429cce07dcc4b248abeba51e0ce904d2841ab5aef253bd6bd3f8b7376254f46da8e0009be5a8d17375d564cbd0a3578bf1fab25956cce5a771186c79aca4fbcca7187845b65613ece77ee50f7e87db77dd9d247531f280937573957c026b4a7ab7296b0da0518c91edf12ecb7ae316a4b2bafef60caa4fd5f6723108bb6e553eb207bd2d7dd0b1eebee53a71150a41d15a30
\.


--
-- Data for Name: vaults; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.vaults (id, version, token_digest, phrase, positions, recovery_digest, access_box, passphrase_box) FROM stdin;
751071fe-57e0-19ac-244a-5af08e943c7f	1	\\x144ea845f8032be541398b5326f52d6f	\\x540e4116c0647f6c06525aab704609fa69528e31991a9216b24514b479758d85e67b85f7714c75184aeb9878061376d53869a94488b2287a44c4f90a7bce88017544daa481180e1e4f4c6403a3c0b67b525de7d6f533953af5db12a9	\\x04060c	\\x17bf3cd28e4abdc2b3cc2a4a19c8b9f9	\\x000000012c89b70f4c7a2a3189eddd68971e1f05e8294b5f225d498285751858bec53b94af22b095d11e29a3b7c838e1499969129af3ba7b5a6affd5d45e482faac87382bac7a2dbc495c8105950723dfee8b3d5e43cbaf1580211c9d10caf891472dd07cb1b144f3f55a771e390c8985d2512944cc6c4ff5e57c86a015ad5626ebac06d1d2284c1b24cf851898dbbf3c44cdb5019fdb2e4403b2d60784830d2cfa5265273e0615f5cbc2a9738d423b89f7af505b7712d9d6097ceb976ccee08863a6fea3aba7bce1d7ae73f5cffcc7d0d5b18a06957cf9e0c8583da0735aa3c2dc529b0cebebfe1149db9ab768d64d2c2497d6c546b9c0b98af6322397d053d4fb473afbfe5e0f634d708b124c83af69656a9c7dc4eada7d49abaf3860b9426b30950c0d770e2a048114ea2acd182907641df99039898286d405bd43292dacd6809dd85946032a17434a36e7de380ae1ed4a864ce0d5c5ff034ee36	\\x00000001810e2edd587d512efcb8474bbf7953a7f9dc7d7cf2e7e277197ee2b4fbac2fe07d82409ec45e58aeb970945d7e08834a8dd243fd0b12febacc801efdeb571da295d12d20cbf697e1f7b27f996f49b21e6398f7fcad3196e2becdcbd0c4a97b61030e3a56bf892eaf98ac19467599f00ab8084beef5d05b608d8382471ad70e37a3eeb18e6d173d052eb3ff2970c2a860eca7ec24901e5573f4e2d51abc35eca2477b3b9cf5560e28c46f897b959730caf8e3241af67b3299536a8ec78f30cb37171e0c52f782fc5950b1f38095f180c9e5a3ec79963fecdda773e1ffc3f9def895620a1f8d8fb8a1404f271f7e9ea4b3b800fbfd6ad48eb4aa24256ed3dcfc6a20539070256ac5e83557eef64c4d59120db91e0574b12b573d614ba91a76db3b08b2e6750c46147951d2d2f81aa2e3cefb8140837f9c0d5ff33844b9239231f6cb28193617368c22853d3c6d14c71ebc4c5fcd970aea2138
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

CREATE INDEX accounts_counted ON public.accounts USING btree (site_id, proved_generation, lapses_at, issued_generation, status, password_recipe);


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
-- Name: invitations_by_site_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invitations_by_site_id ON public.invitations USING btree (site_id);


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

\unrestrict igjQdj945FFQXG3u17LNWnERgRiIdNEDiCswO8YlJc64JhDSDJGOsaGASJoma5m

