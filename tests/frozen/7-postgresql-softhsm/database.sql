--
-- PostgreSQL database dump
--

\restrict tvFZah9ct5qsfQ3ZhWlehHtqtooSQIEv44QxXLvnXdewmdQtyNpQAa535827cJl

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
    last_login_at bigint,
    typed_name text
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

COPY public.accounts (id, site_id, handle, site_key, issued_generation, proved_generation, username, password_recipe, password_digest, status, awaits_first_login, credential, revision, created_at, expires_at, lapses_at, reinstated_until, last_login_at, typed_name) FROM stdin;
01a2e1a4-4eb9-7451-a1b8-96fa4ffe65b1	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\x8483707270b57d7ddc771869e05f6afaf307e196d8b50952d6690126adcc45ad	\\x00000001ff63e598e6d14215abae304ff9acf6a3fdde26bbb538d726c5ffca24145e0620ed614d2c944d4dcb7924080a	1	1	\N	\N	\N	active	f	1	1	1799081971383	\N	\N	\N	1799081971403	\N
01a2e1a4-4f8f-7105-a4de-9e6cb6cd91c9	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\xbf27ce8826ce1ec8fbc054473fcd800718a8727afd3a5225efc9897a812d3ddf	\\x00000001edacaa6f1cc3abe50abbef08b06e87f7db99a75bd81f74ba8dccf55650307b38ca51e86537eaf22050010b22	1	1	\N	\N	\N	active	f	1	1	1799081971598	\N	\N	\N	1799081971619	\N
01a2e1a4-517a-77ef-930e-00cd8d7090fc	01a2e1a4-4c87-76a3-84a6-f42336b36704	\N	\N	\N	\N	cleo	raw$bcrypt$c=4,l=23$2F9s7EhIKO-QDWF1En25hg	\\xa0ac63afc12c96ff192e74f4dbae4089	active	f	1	1	1799081972090	\N	\N	\N	\N	\N
01a2e1a4-5180-7380-824d-b1a9fb7fbc20	01a2e1a4-4c87-76a3-84a6-f42336b36704	\N	\N	\N	\N	ben	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$cD8ebRu1dC26-Wf6_AM4wg	\\x5bd93d8df00ec358ef6d9a3a9a2389c6	active	f	1	1	1799081972096	\N	\N	\N	\N	\N
01a2e1a4-51c0-73c6-b631-5350706edfb2	01a2e1a4-4c87-76a3-84a6-f42336b36704	\N	\N	\N	\N	ines	raw$phpass-md5$ln=8,l=16$VWEwdTJ2SmQ	\\xdd3fd8196408ddf7f8983e25e0e4e6ad	active	f	1	1	1799081972160	\N	\N	\N	\N	\N
01a2e1a4-51c1-735f-bed6-a2ba21e1eb3e	01a2e1a4-4c87-76a3-84a6-f42336b36704	\N	\N	\N	\N	joao	raw$bcrypt-wordpress$c=4,l=23$JdkdRNgIpvZhqD-bXJtsZA	\\x7c7b88c2720a368738341345269d7a0d	active	f	1	1	1799081972161	\N	\N	\N	\N	\N
01a2e1a4-51c2-7384-a0f9-31cf7faf5e5c	01a2e1a4-4c87-76a3-84a6-f42336b36704	\N	\N	\N	\N	kit	raw$bcrypt-wordpress$c=4,l=23$xqYzq6k-UER2EFitR8MASA	\\x79cf39aa42f12509bf781508b8dee11a	active	f	1	1	1799081972162	\N	\N	\N	\N	\N
01a2e1a4-51c2-7384-a0f9-31d006eca745	01a2e1a4-4c87-76a3-84a6-f42336b36704	\N	\N	\N	\N	lou	raw$phpass-md5$ln=8,l=16$Y1piNEJnd2Q	\\x2499f0077d9eeb793e4c2e267b6c1a89	active	f	1	1	1799081972162	\N	\N	\N	\N	\N
01a2e1a4-51ed-750e-af6b-46fa8653cf98	01a2e1a4-4c87-76a3-84a6-f42336b36704	\N	\N	\N	\N	ines@shop.example	raw$firebase$ln=10,r=8,p=1,l=64$BjtqN0JSm-tWHgc	\\xab0693240c7682892648f09255e37056	active	f	1	1	1799081972205	\N	\N	\N	\N	\N
01a2e1a4-51ee-707f-aaa9-e490f1f2273b	01a2e1a4-4c87-76a3-84a6-f42336b36704	\N	\N	\N	\N	joao@shop.example	raw$firebase$ln=10,r=8,p=1,l=64$4TXyk9AAafUNvAc	\\x560a9b1682b0757c50dd1a75b436fc3f	active	f	1	1	1799081972206	\N	\N	\N	\N	\N
01a2e1a4-51ee-707f-aaa9-e491be176909	01a2e1a4-4c87-76a3-84a6-f42336b36704	\N	\N	\N	\N	kit@shop.example	raw$firebase$ln=10,r=8,p=1,l=64$EcXHR_tgoAwfTwc	\\xbbac10695c824825bde0eda62bfc12e1	active	f	1	1	1799081972206	\N	\N	\N	\N	\N
01a2e1a4-51ee-707f-aaa9-e492080889c2	01a2e1a4-4c87-76a3-84a6-f42336b36704	\N	\N	\N	\N	lou@shop.example	raw$firebase$ln=10,r=8,p=1,l=64$ccmJToH2fSX6vQc	\\x6e97d9c0ef2fc077150a62b05ec0dfec	disabled	f	1	1	1799081972206	\N	\N	\N	\N	\N
01a2e1a4-51ef-7012-bec9-e984d77802fe	01a2e1a4-4c87-76a3-84a6-f42336b36704	\N	\N	\N	\N	mei@shop.example	\N	\N	active	f	1	1	1799081972207	\N	\N	\N	\N	\N
01a2e1a4-5283-7229-b09b-b4a0f57adbe7	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\x49b0321232813b11a76241f2a36a3d5310badf83b212e01ce769ecff84793145	\\x000000011f57615dee1f024dddbde8b297fa68d0db37e6842c2ee385a1dae5a84330c971f28dca8fdc92bbbab233022a	1	1	\N	\N	\N	active	f	1	1	1799081972353	\N	\N	\N	1799081972374	\N
01a2e1a4-524f-73cc-811c-330ee4e0d687	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\x5c68e885380a3798b86c2af3059663d2201a0a8ef830eaa4eaf987da3ca36867	\\x00000001b55b94de0b9736d6feb995b93a16b42f06e56a28bd05d81a434eca7ebb4834d7ddf08b1adb5bd562d80fe8ea	1	1	\N	\N	\N	active	f	1	5	1799081972302	\N	\N	\N	1799081972316	\N
01a2e1a4-591d-7744-b2f3-12d601666082	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\x711ff72b872456318161f390d832acab52f29ab5fbbb6dd42147cc849460fdbc	\\x000000019b64c36f9de752012c9208bb80a78f1699acfb42621cd654c105316c26c25a7994f9d26594c4ce82680058aa	1	1	\N	\N	\N	active	f	1	1	1799081974043	\N	\N	\N	1799081974063	\N
01a2e1a4-597f-7105-a4ac-d334f0f00dee	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\x3ba2e902acd03fa335da3d28e521d33322f8af9ec8e8b62737b9d93d4848fd82	\\x000000014ed8b30c97330bb074d137546f69a8353c3cccc114eddd6d2030aeb29e97e11816423fd90c6f975265f509d4	1	1	\N	\N	\N	disabled	f	1	2	1799081974142	\N	\N	\N	1799081974156	\N
01a2e1a4-5afc-7244-955c-60e741e3e906	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\x60bbff794b32f9104fbea5f98318e0e74aaee36a2ded8b5cd82c522fa0115560	\\x00000001b2c2e24a2efc15ce3fec8c65ce6896281c4b84696f6bd49699b63e333f7d2b9a34d2e036c22ad4b93d26a3fb	1	1	\N	\N	\N	active	f	1	1	1799081974522	\N	\N	\N	1799081974539	\N
01a2e1a4-610c-7170-8199-4f5deb0d269c	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\x1f5dcf082ab6c0ae4a83074841a1c96acfaf1a5001c6b415be4e191cf3f269e5	\\x00000001eb6f6538e50badf2ea6c56bc86f90629eae4552d57370e870a7c7d575bc27ea098104f5e86614e248a362d45	1	1	\N	\N	\N	active	f	1	1	1799081976074	\N	\N	\N	1799081976090	\N
01a2e1a4-613f-7446-88f4-a6d007c14930	01a2e1a4-4c87-76a3-84a6-f42336b36704	\N	\N	\N	\N	emil	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$l8jzKoPZjjbX7zBt4hQ01w	\\xad98f7fc8ff3c68b505aebf3967dc5d2	active	f	1	1	1799081976127	\N	\N	\N	1799081976188	\N
01a2e1a4-61d0-7349-9e3c-bb69773756a6	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\x57d5e02ee1cf062f79148c4021b572619e6989f2d35a73614f14913ceac091c5	\\x0000000158cc9d7a328624d41d0de8b43b2121c6cadcdbfc85bfce4d31980707ce748f06dc4bda22a3bea894a9bacc95	1	1	\N	\N	\N	active	f	1	1	1799081976270	\N	\N	\N	1799081976284	\N
\.


--
-- Data for Name: audit; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.audit (id, at, tenant_id, site_id, actor, action, subject_id, detail) FROM stdin;
01a2e1a4-4a16-77d9-bfc4-ee7860e090ce	1799081970198	\N	\N	init	installation.create	\N	{}
01a2e1a4-4a18-7470-88ce-6ea6caa04291	1799081970200	\N	\N	init	member.invite	01a2e1a4-4a16-77d9-bfc4-ee7944247b01	{"name":"operator","role":"operator"}
01a2e1a4-4c79-77d7-bb26-f1a75096d5e3	1799081970809	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	\N	token 01a2e1a4-49f5-724d-8cd0-8cfd5e2e7411 (first operator token)	tenant.create	\N	{"name":"Tenant 137617eb-69c2-4d4e-ab23-f0825005ed2c"}
01a2e1a4-4c82-717e-94f2-835619cd1964	1799081970818	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	\N	token 01a2e1a4-49f5-724d-8cd0-8cfd5e2e7411 (first operator token)	token.create	01a2e1a4-4c80-7691-9687-fd161d8906ae	{"name":"tests"}
01a2e1a4-4c99-7756-9af7-c6537a0fc4cb	1799081970841	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	token 01a2e1a4-4c80-7691-9687-fd161d8906ae (tests)	site.create	\N	{"name":"Shop 97f12f9a-da8d-4271-b71a-9de49350de30","origins":["https://shop.example"]}
01a2e1a4-4cb1-7317-95f8-244be74f8115	1799081970865	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	token 01a2e1a4-4c80-7691-9687-fd161d8906ae (tests)	certificate.issue	01a2e1a4-4cad-74a4-908e-73302bc68e5f	{"fingerprint":"74a4e109fbdc905f80b8a7ae35ded2c92d07e435942c12a2b4e1af86a50dcab7","may_reenrol":true}
01a2e1a4-4cc7-7684-8a20-3d1f8528818a	1799081970887	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	token 01a2e1a4-4c80-7691-9687-fd161d8906ae (tests)	site.change_policy	\N	{"after":{"account_page":false,"auto_reinstate":true,"bind_sessions":false,"data_key_rotation_days":null,"email":"off","guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":true,"human_check_probability":1e-12,"max_active_keys":3,"max_keys":12,"open_signup":true,"password_login":true,"recovery":"off","rotation_interval_days":30,"self_delete":false,"session_lifetime_seconds":28800},"before":{"account_page":false,"auto_reinstate":true,"bind_sessions":false,"data_key_rotation_days":null,"email":"off","guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":false,"human_check_probability":0.05,"max_active_keys":3,"max_keys":12,"open_signup":false,"password_login":false,"recovery":"off","rotation_interval_days":30,"self_delete":false,"session_lifetime_seconds":28800}}
01a2e1a4-51c9-7517-b3b5-5edfec1b8821	1799081972169	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	token 01a2e1a4-4c80-7691-9687-fd161d8906ae (tests)	account.import	\N	{"accounts":4}
01a2e1a4-51f4-74b3-989e-ed1e2c59d1ef	1799081972212	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	token 01a2e1a4-4c80-7691-9687-fd161d8906ae (tests)	account.import	\N	{"accounts":5}
01a2e1a4-520d-7087-842f-9f6e596c077c	1799081972237	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	\N	token 01a2e1a4-49f5-724d-8cd0-8cfd5e2e7411 (first operator token)	member.invite	01a2e1a4-5209-713f-a134-8c591ff00c1d	{"name":"dana","role":"owner"}
01a2e1a4-5238-7515-a73d-55bd0bf43eb1	1799081972280	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	\N	member 01a2e1a4-5216-7143-bc01-6a25af50356d (dana)	member.join	01a2e1a4-5216-7143-bc01-6a25af50356d	{"invitation":"01a2e1a4-5209-713f-a134-8c591ff00c1d","role":"owner"}
01a2e1a4-5243-7553-bb9a-1a3953398ce5	1799081972291	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	token 01a2e1a4-4c80-7691-9687-fd161d8906ae (tests)	site.change_policy	\N	{"after":{"account_page":false,"auto_reinstate":true,"bind_sessions":false,"data_key_rotation_days":null,"email":"off","guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":true,"human_check_probability":1e-12,"max_active_keys":3,"max_keys":12,"open_signup":true,"password_login":true,"recovery":"email","rotation_interval_days":30,"self_delete":false,"session_lifetime_seconds":28800},"before":{"account_page":false,"auto_reinstate":true,"bind_sessions":false,"data_key_rotation_days":null,"email":"off","guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":true,"human_check_probability":1e-12,"max_active_keys":3,"max_keys":12,"open_signup":true,"password_login":true,"recovery":"off","rotation_interval_days":30,"self_delete":false,"session_lifetime_seconds":28800}}
01a2e1a4-5273-701a-80a3-410c358ebfab	1799081972339	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	certificate 01a2e1a4-4cad-74a4-908e-73302bc68e5f	account.change	01a2e1a4-524f-73cc-811c-330ee4e0d687	{"expires_at":null,"fields":["email","email_verified"],"status":"active"}
01a2e1a4-52a7-7583-bef4-275aa60f2bb5	1799081972391	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	certificate 01a2e1a4-4cad-74a4-908e-73302bc68e5f	account.change	01a2e1a4-524f-73cc-811c-330ee4e0d687	{"expires_at":null,"fields":["name","email","language","external_id","groups"],"status":"active"}
01a2e1a4-54ca-7569-91e3-2e11f63053c6	1799081972938	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	certificate 01a2e1a4-4cad-74a4-908e-73302bc68e5f	account.request_code	01a2e1a4-5283-7229-b09b-b4a0f57adbe7	{}
01a2e1a4-56b2-7524-b5cd-94a38b47f292	1799081973426	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	\N	token 01a2e1a4-49f5-724d-8cd0-8cfd5e2e7411 (first operator token)	member.invite	01a2e1a4-56a6-74f6-b526-9a678d7ba605	{"name":"hal","role":"viewer"}
01a2e1a4-58df-7574-b637-81d486483b25	1799081973983	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	\N	member 01a2e1a4-58c2-71c2-a197-3d7011959cb1 (hal)	member.join	01a2e1a4-58c2-71c2-a197-3d7011959cb1	{"invitation":"01a2e1a4-56a6-74f6-b526-9a678d7ba605","role":"viewer"}
01a2e1a4-58eb-76c0-af5e-d1d4ce91dc1d	1799081973995	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	certificate 01a2e1a4-4cad-74a4-908e-73302bc68e5f	invitation.create	\N	{"invitation":"01a2e1a4-58e6-724d-81c4-aa0515601847"}
01a2e1a4-5904-7645-9cda-02db7cd82406	1799081974020	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	\N	broker	tenant.add_signing_key	\N	{"algorithm":"ES256","kid":"KAyoraphnVPelBnZ"}
01a2e1a4-590e-73b5-a312-9e472c938fc7	1799081974030	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	token 01a2e1a4-4c80-7691-9687-fd161d8906ae (tests)	client.create	01a2e1a4-58f2-725c-8919-96d10129ac30	{"access_token_format":"jwt","audiences":["https://api.shop.example"],"backchannel_logout_host":"127.0.0.2","id_token_signed_response_alg":"ES256","name":"Forum","placeholder_email":true,"post_logout_redirect_uris":["https://shop.example/goodbye?from=login"],"redirect_uris":["https://shop.example/callback"],"refresh_grace_seconds":30,"require_pkce":true}
01a2e1a4-5978-755f-87a5-9531e27b186b	1799081974136	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	token 01a2e1a4-4c80-7691-9687-fd161d8906ae (tests)	webhook.create	01a2e1a4-5976-778b-893e-0b2798414990	{"events":["account.disabled"],"host":"127.0.0.2"}
01a2e1a4-5997-7078-ae56-f7d9aaa4fd8e	1799081974167	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	certificate 01a2e1a4-4cad-74a4-908e-73302bc68e5f	account.change	01a2e1a4-597f-7105-a4ac-d334f0f00dee	{"expires_at":null,"status":"disabled"}
01a2e1a4-59a0-724b-b725-ca167ef8de07	1799081974176	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	token 01a2e1a4-4c80-7691-9687-fd161d8906ae (tests)	client.create	01a2e1a4-599e-7729-a4b5-e1179575607e	{"access_token_format":"opaque","audiences":[],"backchannel_logout_host":null,"id_token_signed_response_alg":null,"name":"Forum","placeholder_email":false,"post_logout_redirect_uris":[],"redirect_uris":["https://shop.example/callback"],"refresh_grace_seconds":0,"require_pkce":true}
01a2e1a4-60c1-7754-ab9c-8ecc0c2ff26a	1799081976001	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	token 01a2e1a4-4c80-7691-9687-fd161d8906ae (tests)	site.change_colour	\N	{"after":{"colour":"#a2400f"},"before":{"colour":null}}
01a2e1a4-60fc-70a5-90de-ec980e460d8b	1799081976060	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	token 01a2e1a4-4c80-7691-9687-fd161d8906ae (tests)	site.change_logo	\N	{"after":{"logo":"2e22804fe141460fe9e552e38361c999"},"before":{"logo":null}}
01a2e1a4-6162-7749-9c27-998a2ad6ba50	1799081976162	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	token 01a2e1a4-4c80-7691-9687-fd161d8906ae (tests)	account.grant_device	01a2e1a4-613f-7446-88f4-a6d007c14930	{}
01a2e1a4-61e6-7059-ab20-df4333d5d39f	1799081976294	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	\N	token 01a2e1a4-49f5-724d-8cd0-8cfd5e2e7411 (first operator token)	member.invite	01a2e1a4-61e3-765a-9ced-9025d3c737ba	{"name":"fay","role":"owner"}
01a2e1a4-61ee-72d0-a459-8dfac1e77078	1799081976302	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	\N	token 01a2e1a4-49f5-724d-8cd0-8cfd5e2e7411 (first operator token)	member.invite	01a2e1a4-61eb-7443-a174-6b7263770362	{"name":"gus","role":"owner"}
01a2e1a4-618b-769a-82bc-869cd5636bd5	1799081976203	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	token 01a2e1a4-4c80-7691-9687-fd161d8906ae (tests)	client.create	01a2e1a4-6188-757b-8ece-36a92e23b5e2	{"access_token_format":"opaque","audiences":[],"backchannel_logout_host":null,"id_token_signed_response_alg":null,"name":"Forum","placeholder_email":false,"post_logout_redirect_uris":["https://shop.example/goodbye?from=login"],"redirect_uris":["https://shop.example/callback"],"refresh_grace_seconds":0,"require_pkce":true}
01a2e1a4-6216-73d3-8e69-02f445a9c171	1799081976342	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	\N	member 01a2e1a4-61f8-736f-938d-0766b10876ca (gus)	member.join	01a2e1a4-61f8-736f-938d-0766b10876ca	{"invitation":"01a2e1a4-61eb-7443-a174-6b7263770362","role":"owner"}
01a2e1a4-6220-73e3-88ed-0de77df1abc1	1799081976352	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	token 01a2e1a4-4c80-7691-9687-fd161d8906ae (tests)	site.change_policy	\N	{"after":{"account_page":false,"auto_reinstate":true,"bind_sessions":false,"data_key_rotation_days":3650,"email":"off","guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":true,"human_check_probability":1e-12,"max_active_keys":3,"max_keys":12,"open_signup":true,"password_login":true,"recovery":"email","rotation_interval_days":30,"self_delete":false,"session_lifetime_seconds":28800},"before":{"account_page":false,"auto_reinstate":true,"bind_sessions":false,"data_key_rotation_days":null,"email":"off","guard":{"address_failure_limit":60,"max_trust":5,"max_wait_minutes":60,"max_work_bits":22,"wait_after_failures":10,"work_after_failures":3,"work_bits":16},"hosted_login":true,"human_check_probability":1e-12,"max_active_keys":3,"max_keys":12,"open_signup":true,"password_login":true,"recovery":"email","rotation_interval_days":30,"self_delete":false,"session_lifetime_seconds":28800}}
01a2e1a4-623c-77f7-b276-10ea63014d73	1799081976380	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	token 01a2e1a4-4c80-7691-9687-fd161d8906ae (tests)	account.grant_device	01a2e1a4-613f-7446-88f4-a6d007c14930	{}
01a2e1a4-624a-71c9-88e4-fd2fffcc50ea	1799081976394	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	certificate 01a2e1a4-4cad-74a4-908e-73302bc68e5f	invitation.create	\N	{"invitation":"01a2e1a4-6249-70cb-b49f-56aa0a9a34c2"}
01a2e1a4-6244-7289-8ef0-7654cdde2919	1799081976388	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	certificate 01a2e1a4-4cad-74a4-908e-73302bc68e5f	invitation.create	01a2e1a4-61d0-7349-9e3c-bb69773756a6	{"invitation":"01a2e1a4-6243-7690-bccc-f8146cf0be95"}
01a2e1a4-626a-73de-ac5f-7956ae83d171	1799081976426	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	token 01a2e1a4-4c80-7691-9687-fd161d8906ae (tests)	site.rotate	\N	{"destroyed":[],"generation":2}
\.


--
-- Data for Name: certificates; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.certificates (id, site_id, fingerprint, active_fingerprint, pinned, may_reenrol, not_before, expires_at, created_at, revoked_at, warned_at) FROM stdin;
01a2e1a4-4cad-74a4-908e-73302bc68e5f	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\x74a4e109fbdc905f80b8a7ae35ded2c92d07e435942c12a2b4e1af86a50dcab7	\\x74a4e109fbdc905f80b8a7ae35ded2c92d07e435942c12a2b4e1af86a50dcab7	f	t	1799078370000	1870361970000	1799081970861	\N	\N
\.


--
-- Data for Name: changes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.changes (revision, changes) FROM stdin;
1	[{"site":"01a2e1a4-4c87-76a3-84a6-f42336b36704"}]
2	["certificates"]
3	[{"site":"01a2e1a4-4c87-76a3-84a6-f42336b36704"}]
4	[{"site":"01a2e1a4-4c87-76a3-84a6-f42336b36704"}]
5	[{"account":"01a2e1a4-524f-73cc-811c-330ee4e0d687"},{"sessions_of":{"site":"01a2e1a4-4c87-76a3-84a6-f42336b36704","account":"01a2e1a4-524f-73cc-811c-330ee4e0d687"}},{"account":"01a2e1a4-524f-73cc-811c-330ee4e0d687"},{"sessions_of":{"site":"01a2e1a4-4c87-76a3-84a6-f42336b36704","account":"01a2e1a4-524f-73cc-811c-330ee4e0d687"}}]
6	[{"account":"01a2e1a4-524f-73cc-811c-330ee4e0d687"},{"sessions_of":{"site":"01a2e1a4-4c87-76a3-84a6-f42336b36704","account":"01a2e1a4-524f-73cc-811c-330ee4e0d687"}},{"account":"01a2e1a4-524f-73cc-811c-330ee4e0d687"},{"sessions_of":{"site":"01a2e1a4-4c87-76a3-84a6-f42336b36704","account":"01a2e1a4-524f-73cc-811c-330ee4e0d687"}}]
7	[{"site":"01a2e1a4-4c87-76a3-84a6-f42336b36704"}]
8	[{"account":"01a2e1a4-597f-7105-a4ac-d334f0f00dee"},{"sessions_of":{"site":"01a2e1a4-4c87-76a3-84a6-f42336b36704","account":"01a2e1a4-597f-7105-a4ac-d334f0f00dee"}}]
9	[{"site":"01a2e1a4-4c87-76a3-84a6-f42336b36704"}]
10	[{"site":"01a2e1a4-4c87-76a3-84a6-f42336b36704"}]
11	[{"session":"01a2e1a4-6132-7106-85ee-0e6db3764641"},{"sessions_of":{"site":"01a2e1a4-4c87-76a3-84a6-f42336b36704","account":"01a2e1a4-610c-7170-8199-4f5deb0d269c"}}]
12	[{"site":"01a2e1a4-4c87-76a3-84a6-f42336b36704"}]
13	[{"site":"01a2e1a4-4c87-76a3-84a6-f42336b36704"}]
14	[{"site":"01a2e1a4-4c87-76a3-84a6-f42336b36704"}]
\.


--
-- Data for Name: console_sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.console_sessions (id, member_id, digest, signed_in_at, used_at, expires_at) FROM stdin;
01a2e1a4-5237-77b1-8b0d-7f066b550035	01a2e1a4-5216-7143-bc01-6a25af50356d	\\x20ea32576450df4ba1a4dc08ef285a624b70075de1d67df765584f4f6c7133a1	1799081972279	1799081972279	1799125172279
01a2e1a4-58de-7543-9d84-daa7e66d6ff4	01a2e1a4-58c2-71c2-a197-3d7011959cb1	\\x4ca08039635db40776bd7d769f76d699417bc57d2acdd6081e69138a358a44a0	1799081973982	1799081973982	1799125173982
01a2e1a4-6216-73d3-8e69-02f3f55b6d22	01a2e1a4-61f8-736f-938d-0766b10876ca	\\x0b593f5c9719e0aa6a886870b0fb1ddc107fa228be67bfe5deb904e500e64f89	1799081976342	1799081976342	1799125176342
\.


--
-- Data for Name: counters; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.counters (key, count, changed_at, expires_at) FROM stdin;
\\xed06e211dcf626130f97c57685f16881	2	1799081975076	1799082572039
\\x9c600987e34174c88f7556a07916ebd7	0	1799081976188	1799168376188
\.


--
-- Data for Name: data_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.data_keys (id, owner_id, purpose, key_id, sealed, is_pending, created_at, expires_at) FROM stdin;
01a2e1a4-4a12-7068-b854-ff3f9259836a	00000000-0000-0000-0000-000000000000	sealing	1	\\x562e4ec84d47a75e738cabfb35d1d9c39924ba9a100467c6c8ba425b8b3f5ee9d15213144cfbef10d140d54248983e7a64988cce2a207d2e0b37c6b6	f	1799081970148	\N
01a2e1a4-4a12-7068-b854-ff40ac6b828f	00000000-0000-0000-0000-000000000000	challenge	1	\\x5f6763dcff676fd07d1f373d176a916781e623aceff88396157b8e1d52f48e9477e52f631a944dd0338513f9b53fbadf40ac532356a07b944d7da57b	f	1799081970148	\N
01a2e1a4-4a12-7068-b854-ff414d20aa01	00000000-0000-0000-0000-000000000000	session	1	\\x2a77fed7df295e6b179ac7f916f7519e7fc8bbfa02507eeca7447eb1956d0ef6c086c5b8b8c1573ee51740893b30405d01554a41cb4a8a48381ef1d9	f	1799081970148	\N
01a2e1a4-4a12-7068-b854-ff42cc247561	00000000-0000-0000-0000-000000000000	device	1	\\x8b557af5b78d7f2bdb8abe788dd1dc79feecd1cb80a556225c2a5908f456cc2478f5b5b8816884501ddeddeea271ce3ffe23582c904ae51ab9aa7674	f	1799081970148	\N
01a2e1a4-4a12-7068-b854-ff433e75d6e1	00000000-0000-0000-0000-000000000000	ticket	1	\\x146e76a5135dec2e5719ec8891b5263d9dcf1d4c1feb648a0268b873111703ac41b7787d23495e96d41e741b438a57286651ad47d1693fa3fa3ed30a	f	1799081970148	\N
01a2e1a4-4a12-7068-b854-ff441d55571d	00000000-0000-0000-0000-000000000000	guard	1	\\x0ae5a81fe185f275091d76f22e9480d5586c5608aea864707f0740f54b55813eaafd35b7bd59ebb5c97cefd48e447194e7763af6ac2b7c5d32347900	f	1799081970148	\N
01a2e1a4-4c8b-742a-9950-ac8bf34e5482	01a2e1a4-4c87-76a3-84a6-f42336b36704	sealing	1	\\xccaad83ecc3d1eaef1d84a24b98e1b71d89b070c6a4597b028d77a783b8ae8788b6bbe68bc5982ead4ea5e0e4f5cbef5d0b3d0d2f383d82d87e2325e	f	1799081970823	\N
01a2e1a4-4c8b-742a-9950-ac8cd865934e	01a2e1a4-4c87-76a3-84a6-f42336b36704	challenge	1	\\x614c5224e4d900934cfd0f6b99488997472b523ec23c8aaef1d372658f7883ec58160e3c107b731b7e8cd80795c8787f126df6b2e384eafabc8f6fcd	f	1799081970823	\N
01a2e1a4-4c8b-742a-9950-ac8d037a5cdb	01a2e1a4-4c87-76a3-84a6-f42336b36704	session	1	\\xf68078abab966819e03da31d237bccb534d6262199d364bc2121a63231cabef98e53819dd656b18201aa5f0353d25f2903166722d1266e9a3ac7d53f	f	1799081970823	\N
01a2e1a4-4c8b-742a-9950-ac8e33b496d9	01a2e1a4-4c87-76a3-84a6-f42336b36704	device	1	\\xeba8d2ad43e359b2c8c4739a6c91f21f1bd2d33ea64ace873e4fe8f3a852da71bd70b01b1d48e8f8541982fc95b659f1ed9a35e02c9bf18ba71eac6e	f	1799081970823	\N
01a2e1a4-4c8b-742a-9950-ac8f4049b647	01a2e1a4-4c87-76a3-84a6-f42336b36704	ticket	1	\\xa89ccd0c687d0ca40ad0ae5ff6744d7c87dbd052828bf80160cfee6da84ad0f4e2c40441ce21e531abb6afe8d3d2812330d953c95039cbc9d87662ce	f	1799081970823	\N
01a2e1a4-4c8b-742a-9950-ac9020071fd2	01a2e1a4-4c87-76a3-84a6-f42336b36704	guard	1	\\xae85fd1d0d81890c9afd478e556cc57a6e53ca8b7226a5b0d397812808cea7ba1efb209af1e58a9233c43635d6f5f183a31b9d2562317a5c519bbfbc	f	1799081970823	\N
\.


--
-- Data for Name: hsm_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.hsm_keys (label, owner_id, kind, generation, public_key, created_at, retired_at, check_value, backed_up_at, for_clients) FROM stdin;
hk-d8752f-r0000000000000000-1-8426	00000000-0000-0000-0000-000000000000	root	1	\N	1799081970148	\N	\\xc7e75148a07600ca68776ca7d7387276	1799081978535	f
hk-d8752f-c0000000000000000-1-1697	00000000-0000-0000-0000-000000000000	authority	1	{"kty":"EC","x":"XQtNTMmxbMSogDkaoXH1_DNkNEpVSWXiph655xUUbww","y":"16uj5bmug7aMHS2fFv1vHnkh8-xhaNkPitPYJ4v7I1c"}	1799081970148	\N	\N	1799081978535	f
hk-d8752f-rb2ddb6937ad49e71-1-120e	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	root	1	\N	1799081970386	\N	\\x97f7e9f94edbc16e4f46022f83034575	1799081978535	f
hk-d8752f-db2ddb6937ad49e71-1-d4a2	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	delivery	1	{"kty":"RSA","n":"laYF0Y4uE7gjQAurVzBx-mCQDnmgBnnsia5DKJztvu25U3vitiXdYRAyNT6uNCorTDtw9lwePk8zCmey4VOdCa2b6MN4u9AVBz0WoJ74m_U48ngv4yoIbyYZYDM9jZ2tRsFhR1iQIiQQvpPm_LGlwtFl_hmuooBfSyWeVpLBOq5iveNn1rUiO6S0q6UE5WJgyto7AVkiNSqi49_2pA49tZyx0Qy7XcpN8WuhSN9jzxrkdMikoFWbHQG-aCnLspnI4qO4E7vebMF9zVtrkNHbwFvVYl18fQNphlD5hCCJnD4CxhSGcZc2KirO4r8Sd5m1c_p2mG9gsQ32Lm41wx63tw","e":"AQAB"}	1799081970386	\N	\N	1799081978535	f
hk-d8752f-jb2ddb6937ad49e71-1-e742	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	signing	1	{"kty":"RSA","n":"uZ3kM3MEE_wM1VXi4mRyRDsKUc2hvvcwjwguBSUNB82bMDSWsjgX_YlPvtvjkVKqg0EescsAhchUH64CfvGGwtS0dpM9gbhg1f4HyP78M8-zoPWEM2lRYfsuNW-fj64pUe-LKB7T5el27bedMfeVfMzi4bdQVA_ZLFWR3fWtGoEmTM7LoLXmlRk1rJ7sruD537c4TJAw-0s5q3T4F5BPpGkA0kdM6OhcQ_gsOildFDHb3Ta8hA0otmhnkIi-QzoLbaLRHyrSPryvnaNY5bhl25VWiqUYsdno-pm6Mur0fuE9G_tWCxIA0SewMLTtEj9HbOyJpWoqCx2Dj-hy-d4NCw","e":"AQAB"}	1799081970386	\N	\N	1799081978535	f
hk-d8752f-s84a6f42336b36704-1-6795	01a2e1a4-4c87-76a3-84a6-f42336b36704	secret	1	\N	1799081970823	\N	\\xce13ada8ef9a32c83dff6d7fe9d1be2f	1799081978535	f
hk-d8752f-jb2ddb6937ad49e71-1-a4d6	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	signing	1	{"kty":"EC","x":"g3lUYHAc3Db49lDNPUuxesGj4zivcRe1BSS4NuqVB44","y":"3-Xm16jBY7ouzBbd6OY8qZHQx3xdv82coMweMROs1BY"}	1799081974004	\N	\N	1799081978535	t
hk-d8752f-s84a6f42336b36704-2-6f52	01a2e1a4-4c87-76a3-84a6-f42336b36704	secret	2	\N	1799081976421	\N	\\x889cf8db5e0822385ad86261b5ff3f67	1799081978535	f
\.


--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.installation (id, label_prefix, ca_certificate, revision, created_at) FROM stdin;
1	hk-d8752f	\\x308201a63082014ba00302010202110093fd310548bedac6a0c7203a1df39130300a06082a8648ce3d040302301f311d301b06035504030c1448616c666b657920434120686b2d6438373532663020170d3237303130343135353933305a180f32303537303130343136353933305a301f311d301b06035504030c1448616c666b657920434120686b2d6438373532663059301306072a8648ce3d020106082a8648ce3d030107034200045d0b4d4cc9b16cc4a880391aa171f5fc3364344a554965e2a61eb9e715146f0cd7aba3e5b9ae83b68c1d2d9f16fd6f1e7921f3ec6168d90f8ad3d8278bfb2357a3663064301f0603551d2304183016801411f4209e0b8e5c29cd37419be6b5bad2719ce773300e0603551d0f0101ff040403020106301d0603551d0e0416041411f4209e0b8e5c29cd37419be6b5bad2719ce77330120603551d130101ff040830060101ff020100300a06082a8648ce3d0403020349003046022100ae737c424df18f7188855db0e5f6fcd4a835f7c95ecf6194c6f75a8a0c71991d022100a0986ecb62de8b6f93ad0fb79df6346e3417d669be56f2a3150c09e0bb49fd12	14	1799081970148
\.


--
-- Data for Name: invitations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.invitations (id, site_id, digest, certificate_id, account_id, names_account, expires_at, invited_by, is_taken_up, kind, addressee, return_to, account_revision) FROM stdin;
01a2e1a4-52a5-7158-8a1c-c24a31f47429	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\xcec63050ce6e70f739dd6f345a41db5a282cdd4e1b2c802cf16bbf3ed4ed441e	\N	01a2e1a4-524f-73cc-811c-330ee4e0d687	t	1799686772389	\N	f	undo	\\x000000018429be40e13d5e8481b8e62643d49a3e56d3aaa16f98362602f7ad04db7f64b1f91ba8e0a912778bc7b63e42eb9b7ea20bcde9108f8f8bda7626ea54802a64c556a18f4010fa0096dd	\N	4
01a2e1a4-58e6-724d-81c4-aa0515601847	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\x2d0a4b9114221d3fd8388af92ad0c63952ae6eabd24d4cf680a11b79315e6812	01a2e1a4-4cad-74a4-908e-73302bc68e5f	\N	f	1799686773990	\N	f	invitation	\\x000000012559d5b137dbe798182d7deda56ce5cd6d84d58cf41098df1d0a45dea8b62edfea8c82f55058877451a3df59ab65fe42091cfa812659339286698cacb0c270d328998cdfc3efb4acd21300	\N	\N
01a2e1a4-6243-7690-bccc-f8146cf0be95	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\xa07719ad067bc8a8a8a02e15ae0f38f4b9bf244a0ece9d24ba563f3c043c6ad1	01a2e1a4-4cad-74a4-908e-73302bc68e5f	01a2e1a4-61d0-7349-9e3c-bb69773756a6	t	1799686776387	\N	f	invitation	\N	\N	\N
01a2e1a4-6249-70cb-b49f-56aa0a9a34c2	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\xdfb0a479f70c421b2a1f6359b1799fa2d213046d65e766c9a3586c674597ffd6	01a2e1a4-4cad-74a4-908e-73302bc68e5f	\N	f	1799686776393	\N	f	invitation	\N	\N	\N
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
01a2e1a4-4a16-77d9-bfc4-ee7944247b01	\N	operator	operator	operator	\\xf76b92209423bd7603ee5fcaa5401cb4e04df21084388bcf327c179532c3e67a	\N	\N	1799081970148	1799686770148	\N
01a2e1a4-61e3-765a-9ced-9025d3c737ba	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	fay	fay/937ad49e71	owner	\\x6dc8d3468bb52465392fb37cd6ce4ef5d8c91a6fb2455147059e6a3feacf7f72	\N	01a2e1a4-49f5-724d-8cd0-8cfd5e2e7411	1799081976291	1799686776291	\N
\.


--
-- Data for Name: members; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.members (id, tenant_id, name, username, role, password_recipe, password_digest, totp_secret, totp_step, recovery_codes, credential, created_at, last_sign_in_at, addressee) FROM stdin;
01a2e1a4-5216-7143-bc01-6a25af50356d	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	dana	dana/937ad49e71	owner	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$u5RntZPUm793NW23onQwnQ	\\x648d7925bbcc513a5949465e9885de4b	\\x0000000174c7dbbcae1a4ed469153da5013d355524f9ea233f71dc6294f60d3b2889648bc2994ce93d7d6384ed8c2e5e04a928b4	59969399	["cOJkcXH5UhdtT8rQzC1NZhZqT2YOAk05ql9Jr4VIm9Y","j13kUNIOPpUVXAggoFa8RQN6gVp1d07-Umb8SqCR0wQ","_t3ek-B79ce3AOhWVth-J_6DoNRD7wHzB3p3TRbypz4","v9tTizenS1RhHj6VqG9N-s6Z3PXNtwZSlfVY7VKfPlQ","bEbwvgEH53LEhlyKLXJYUCm73sktX82JLv3CnmMadfw","u6674I_RCtUvxlM8f2fHGrTPul2X8MX4ABNAWw9CBZ8","6F9pPJR_1kE1f3aGRP16YRVAhOeNkHSKBGGnCegE1ac","Q4uBnylQusfn5IsiSiCZ9CZZ2QU6DJMwX1VOioJ1x78","gWzIdQaGMimaXs-LlR3ksmxRHm1qSPWYht8khjt68kI","edwT3XPUIwpdKUoCor-mqYwiO0lGchwHSUuZJv6Hjfo"]	1	1799081972256	1799081972256	\N
01a2e1a4-58c2-71c2-a197-3d7011959cb1	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	hal	hal/937ad49e71	viewer	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$kC9WtoBTipsokAzq5Mj8AQ	\\x492ff48a942e17464a7b4b83c6708518	\\x000000017303d2a8336810cda583ba026dec4828f81d3678ffac0985d3e2b9fd56bec11b03a32fc46b2281b6edc4184d4f3178ab	59969399	["pKzGkrQ95AEheUrAhBHYXoPLCBHNWWq5CtX_IrcY2F8","bVEGdrRc8PT_IVO6PTVd5OUqDYuQPYNxuKQ0T42VhGs","wtVaPnbiDn9UAJRMKhEyOyfQ7stuunJ4OB4rvas5joc","iBFWAkL_6Uj-OaEHz6eY0prP9Lojlnu8NzOtwnDnSQk","ssXZXvG2Ioz1xJ8MElPIKorzqiVCwLJBkqOfCw4IfvU","ARPTJIdzpfANbXLxby9BKcfxZhXdsgmVJTzp-Dpf6i4","3zzPY_yECaaNV67kftv3Uf3EzLZeShl6hpga_uvrVCw","mzbEJGWrohEOsz6fTY5v0hfzrwLtF6ERcI9MSxS7d_c","-MWUJ9TfGJB9goNCBZWqCSAw-pHFZdxCouOcbcitQy0","XtkNouLyMuXudJK32YBk158iaHb-FPXQuWAsHoEHkYQ"]	1	1799081973963	1799081973963	\\x00000001fe84afa7df8b0830a10f63dfee64f37a6e86bda5872efc5cf88ca335e93627109024c3ebec67a8de8f77313219f60f8c6e88427d7552c0520f17955ecdddf234ed9da9f639c2d5b5ae8b
01a2e1a4-61f8-736f-938d-0766b10876ca	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	gus	gus/937ad49e71	owner	nfc$argon2id$v=19,m=19456,t=2,p=1,l=32$yvNzAWmyxLhW2VlFR7ja6Q	\\x02233c6dd40f0b4c468ed8015e9782db	\\x000000015f80ceb5c60283d86ca65bbc4644fa25099c7a37e6e4cd83ce88782a1c5dcc291f779678889e4f92d7af5bccd4f6ebe4	59969399	["7pGbunJoa_1VlIlxI5oSlKMcybpySLmlbNFyUdPDDoY","FVM_BhMJxotbdwmVZtIKUrr571n4gkbkuL2uxm-Nr8U","6-lrWEpCyt1EVR1vqE1ART2_SJnId0mNn6TIZSdhvKQ","UJ-rrV7XpEkyUr2hn2RrCQHqFdXjEzZZLkcOzeR2fwQ","oUoN00XqXyKTscQSiS4fVKbHVb7XN7B0sSsmgr7yiOQ","BXe-Rfw9pBeaef7AY8C_Rz6Mlu2_GOglg9QwZJ_fB-A","0MSE6n2TX8VeMMsGOnnVvGVAGwgoMPUCgzbvYndI9Kc","mTibg3A47BJsHhVhzBo0nadWLqKb8vEveQeghwKhuO0","0aYVElnxgH-TlNGoGP28ga4zYwi9KBMTKZRwpbw7uNI","u4hR8Wipwlk2vf6d745C_ZRV6oy8JYW-dszYhoQzcHc"]	1	1799081976321	1799081976321	\N
\.


--
-- Data for Name: oidc_clients; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_clients (id, site_id, name, secret_digest, redirect_uris, post_logout_redirect_uris, require_pkce, created_at, placeholder_email, refresh_grace_seconds, has_jwt_access_tokens, audiences, algorithm, backchannel_logout_uri) FROM stdin;
01a2e1a4-58f2-725c-8919-96d10129ac30	01a2e1a4-4c87-76a3-84a6-f42336b36704	Forum	\\x922d65d6ad5e98168e5aec45f54a5d5eb66b4d21ff032b61abd6c591cba61f6d	["https://shop.example/callback"]	["https://shop.example/goodbye?from=login"]	t	1799081974002	t	30	t	["https://api.shop.example"]	ES256	http://127.0.0.2:36811/hook
01a2e1a4-599e-7729-a4b5-e1179575607e	01a2e1a4-4c87-76a3-84a6-f42336b36704	Forum	\\x5a5e4b6b92cabc8d7499b5c0d815eb4e56377678fd27c36418f98511df9b300b	["https://shop.example/callback"]	[]	t	1799081974174	f	0	f	[]	\N	\N
01a2e1a4-6188-757b-8ece-36a92e23b5e2	01a2e1a4-4c87-76a3-84a6-f42336b36704	Forum	\\x535643537298212c8044deeafa39138b3aa3eeaa1c246b815bf8977ca88eeaca	["https://shop.example/callback"]	["https://shop.example/goodbye?from=login"]	t	1799081976200	f	0	f	[]	\N	\N
\.


--
-- Data for Name: oidc_failures; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_failures (id, client_id, endpoint, error, description, sent, at) FROM stdin;
0d3bd500-f78f-0e57-1666-dc93c2538e34	01a2e1a4-58f2-725c-8919-96d10129ac30	authorize	invalid_request	redirect_uri is not exactly one that the client has registered. Add it to the client's redirect_uris, or correct the application's own address.	https://api.shop.example	1799081974126
\.


--
-- Data for Name: oidc_grants; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_grants (id, client_id, session_id, redirect_uri, code_challenge, nonce, expires_at, scope, resources) FROM stdin;
01a2e1a4-5957-737f-a5b4-4273ba3720cf	01a2e1a4-58f2-725c-8919-96d10129ac30	01a2e1a4-594a-707c-9671-360ad759f438	https://shop.example/callback	E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM	n-1	1799110775000	openid email	["https://api.shop.example"]
01a2e1a4-61aa-7389-a73f-0aab6b65b102	01a2e1a4-6188-757b-8ece-36a92e23b5e2	01a2e1a4-619c-74d2-9eeb-89a7fd179c3e	https://shop.example/callback	E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM	n-1	1799110777000	openid email	[]
\.


--
-- Data for Name: oidc_sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_sessions (id, site_id, digest, method, address, request_id, browser, system) FROM stdin;
01a2e1a4-594a-707c-9671-360ad759f438	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\x651f7a46b5a0b6eea7be8aca23885a88d7088f1cbc89b54b8bc832cbe8caca84	swk	\N	15eab181-dae0-4bf7-b68d-70071c521260	\N	\N
01a2e1a4-619c-74d2-9eeb-89a7fd179c3e	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\x6c7afbe74ee18dba1af9106e47dd80916a45852fa82a361e3d54ed68db8d7a1a	swk	\N	108c5404-fab1-4fee-95c7-8756488bb427	\N	\N
\.


--
-- Data for Name: oidc_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_tokens (digest, grant_id, kind, spent, expires_at, audience, issued_at, spent_at) FROM stdin;
\\x21c0d279ee182d5362def2c55b8685e97be4a38c454185365e9c65e2c5232a88	01a2e1a4-5957-737f-a5b4-4273ba3720cf	refresh_token	f	1799110775000	\N	1799081974116	\N
\\x882f804d003de11ed8d69b3ce9fb0d5f829dd1708b4b6a55ec490c79f6dd8052	01a2e1a4-5957-737f-a5b4-4273ba3720cf	code	t	1799110775000	\N	1799081974105	1799081974116
\\x54b9577419f9ff1f56da1057e8237601bd5de0488da5efb1e1d51d272f9852a6	01a2e1a4-5957-737f-a5b4-4273ba3720cf	access_token	f	1799082574116	["https://api.shop.example"]	1799081974116	\N
\\x975cbeed3313d65535644a02f44d5711dd2c88f5bf6ee534ba87e1fdcfe19ed4	01a2e1a4-61aa-7389-a73f-0aab6b65b102	code	t	1799110777000	\N	1799081976236	1799081976245
\\xa8b7f385421db54ed76e8bd3a612d6b04eb87844e828c28553ae056967a095ae	01a2e1a4-61aa-7389-a73f-0aab6b65b102	access_token	f	1799082576245	[]	1799081976245	\N
\\x1a85fc58d3607b21f518c84a3bebbd7fd089126d1c8333f7fcc8115b1f986ac1	01a2e1a4-61aa-7389-a73f-0aab6b65b102	refresh_token	f	1799110777000	\N	1799081976258	\N
\\x604d7201e015480a46cd605e9ab5887ccf9562add5102f0a87e6e4b288fccbec	01a2e1a4-61aa-7389-a73f-0aab6b65b102	refresh_token	t	1799110777000	\N	1799081976245	1799081976258
\\x80bf2a5f9f02cfe93d3a94452b3d8e7e6f61628bbc7df14a4b86265136ab12c6	01a2e1a4-61aa-7389-a73f-0aab6b65b102	access_token	f	1799082576258	[]	1799081976258	\N
\.


--
-- Data for Name: oidc_watches; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.oidc_watches (id, site_id, client_id, account_id, sid, session_id, check_at) FROM stdin;
01a2e1a4-595a-7306-b4c3-0c249cb1844b	01a2e1a4-4c87-76a3-84a6-f42336b36704	01a2e1a4-58f2-725c-8919-96d10129ac30	01a2e1a4-591d-7744-b2f3-12d601666082	01a2e1a4-594a-707c-9671-360ad759f438	01a2e1a4-594a-707c-9671-360ad759f438	1799085574404
\.


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.outbox (id, tenant_id, site_id, account_id, kind, share, recipient, sealed, attempts, created_at, due_at, sent_at) FROM stdin;
01a2e1a4-52a2-7310-bb9f-494e6992faab	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	01a2e1a4-524f-73cc-811c-330ee4e0d687	address_changed	owed	\\x0bb7a74f7b230d97ae938492197cc3b7	\N	1	1799081972386	\N	1799081972890
01a2e1a4-54c3-7793-a627-a04ab6acab29	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	01a2e1a4-5283-7229-b09b-b4a0f57adbe7	code	tenant	\\x9c36c2d9d6d02043a3fdb9bb220ca437	\N	1	1799081972931	\N	1799081973404
01a2e1a4-56a9-72e1-8b67-2a393cbdd203	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	\N	\N	member_invitation	tenant	\\xf0a3ddcb652cabaea1a5b27de8c192f7	\N	1	1799081973417	\N	1799081973921
01a2e1a4-5995-726d-95e3-017ff56fe651	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	\N	account.disabled	webhook	\\x01a2e1a45976778b893e0b2798414990	\\x000000017fd730bc814cecc76ccb142b03cd9a832110e0460765e24289cf27d7d5b0bc61778f4e116988b2cd7d2d28c5ee235053fde8f2da967854adfc2aec3799e3931d07f537f4ba9f699b53168765edade27b68d75dffa63d12ed26d5ab96da5ec319df797f9ea518c6ea5c4c166a8c70d640d46f8a006582d9f47a704c2e7d3356f9c5846a795715e1cfd2d2906b537dcc0a960c586c5c3e7d0f7bf692be88acb256d42bfa861c307efdd6185d1a5a6d77a39190902e99910978d37ba64021d42f29e5c0	2	1799081974165	1799081980387	\N
01a2e1a4-58e8-7238-b40b-1f2f396e5d35	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	01a2e1a4-4c87-76a3-84a6-f42336b36704	\N	invitation	tenant	\\xdef9b3531c925918a20d6d494ac46cac	\\x000000012b4f4fe809d723e31e8458b72911df552fc62a40a1e1b9223be04c57fc2c0246627fdb4a3579e0eb9c68cfb69d246139a62a6c9b5680977412c28465de431bd0c4bcbe86a8b352b6c0dcd4eae533c75112910f1ebea20e7e73f3d33651ea42d822ab0784aa0a3152af69acbb967c121c215358f0202f74805afcb19200e26ccb100e2599e46d1012bd69b198bb327209ab9d459c6241546d26eae19ec58f1821093630f9fc11de426746b3b67d2e1fd5d72024c52ad1b7e4e87080792513732a519efebf84e9307b654096fcad0e5dd584e5f0f395a42e8c62d6f49748ced7ad1a8a7dac824d2a04eea9888892c35a25d4421ae25f8a51bf1baecb71c9d0f4c405016cec293c11b3b7a362156f118e145fe409df8d68c2ed63b95e91530d56b68b28bbabc2c95706464eb70b8c818118060690526b3625d066ec45a2229c823923ccea49d2f8991d3d55b6a2eec6c5726934eecef2805141c6870691fd4f99da269b5f788940aa867a9ad95d1bb706e78e0b08ae9981b4b062e950ed7959c62fe79be58591207c4995c8cf67da0983ca73be7dbf8384e83214bac97000494d7523d1db0499af784c380bf0176fe4dc5b0dea5b7ae96e2e428f5441c553b991868311fb35b6487d8aea5bd9ab4f686ca0a41d1a84921ab20fda1a1ed36b2fe51a509b184c0b00d9082e36e07b088fc3ea84aae627c20c33378ed6bb457b0a90bd0fbd2a6e0dacdb40bee70b2f0e4945add6e2a4eb8356ff95ae5f08ef590c485b16d71f9b74d7e540b243f41fb7eec60be8576afb1cb0d4031f40920a840f8c5a254a84a428be3f228c0a8a4aa5b7a8025b9a408fcf04d9736b21d237a44afe81dc4b71b7591dca487d2be803132293695be383e23dfc87482b9132b36b1c9f95cda4340b3f0583748c242baf2af45deca797b4592b78fc6018b499b54e37c0930885e02689612b30aa514b67c7e02e9d86d2c6d5b4d5f85727826dae3630c21c3a45686953388db19c4f2f28e2b383211a43bda4ea0bcad1fa2aac5fa1ab69c309e352af8171c8b01c0c8f6a73b4cd94ee6e73ca1dbe31bac5a028038ef8a6ceedfc698027c15c3ca107024ef5a2ac1697f12a2ac72010f5d0d662ad0158de7ab23bcc45e85c7761d1c0add3980c323ca170bb1eb1514c75b2504ca5b046167c1454c35d65aec0b0805abf10f7262c5356071a96a542ab7c1abb8246b06bef59eec8cbfe7808aa0e99dd828521fd1b71358e618a64bf002f7614d3c93971bc3bf165ccce4fbf05ff6bea8c437ce3f0cc3e6b472a154433e88169ce9d84fa2eea54e86b61db70498061d7ebe426c9f483569ce3889123b30fe4b9e40cadd109deb0e4acbc0e4356f6af142a63afc6f3a363a280b69e2e53120607c08db7b537fb81d4257f8fd67d0cc5b8312c55ee7f4a8150fa7b2102ea00f6f029be58df87e08cd4e894ded12f5f68bbc1515565d17e2cdbc4a78bc6e90ea0576f6a67489d6287199a99bd543fd9ee3fa61d6caec44905b5258945eca80c5213c90fe3b3df1b884c5dda5771b1d619e060972c88cf20f10ff1fd3d572b6ac448c013810f9a4cc7d6e79d784450d70002acedeac359f85af8254a7a81bff31071d30a242bb82f18ef786a78ae0e588e15a2cf67d1ba87b122bee690a4b24ced636daf71d7383e95688524f7aacf766d5b0ccde53dcba5514cf3c8b69a69f65d94f3f4bfee71c6d928b06104ded31b7ac7afbd86aa1dc30a8557ec79c27e439249d02f8402362f4d06b9d7dbe7adda90197fafb0756853ecd889c672b6a21d7b2bef4f0472718fc76f3fb92d00f3423d52bbab667c044c67e3fc430bd51dc2655d623a5dcfe7ff6470758ae3b5f66953642157ff80efad50d1411e8d7bd83054778b28ee5ce6f476760e9321092bba4733f0f21fc45ce56491e6655aeeb5fdd8cb3cb0970366bbda7e4bb5f77f8627313e99b986dffea526fc3ba97a19ff46e50b14df640694485dbaefdbbdfd6246ea8219035838bf14290a5cefa1479216f0a6a6e24af3774884bc5329bc8f93538bb835454fcd73e46b86c154982ce55f7469a70e4763e956308737a9e4b23db32a3099685505ac79f126bb7ce435f33bc8ccfd245885920a1623aebe2ad0c33484d441fb7e8b0b6228c9ecdee652edd83a2df8ddd8a7839afdd66868f9dae2213a4efd2d1520318b5123737e80b8acaa3afe2f2bf6af929a6ff7c1f5d43e10d61cceb761a9d18ac80cef9fd946408118c859929c57a54bb3bf54d2a54032116479c6266aa278be06cceda291e6f9984485c47b183ebbb69ef7be4d657eccde83e387832faeee147f99cf878155e751df7498e09b7998453955bd12d407260530729719304017a5f47ca7b03d03efa8ee653a4a99348aee380cb7bdbb0a98cffe903becaf56953b53a90d19615b90a89f	1	1799081973993	1799081976439	\N
\.


--
-- Data for Name: people; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.people (account_id, site_id, sealed, email_hash, email_verified, external_id, groups, warned_at, warned_days) FROM stdin;
01a2e1a4-51c0-73c6-b631-5350706edfb2	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\x00000001ec7e375ab23ccf98c4052503b7a5cdd3e0618ac0bffb37575501608364b29582a6ba06c903a825aaf884252c72828cf71537692aa6956d0d73b3a6748e7515299c30ee67a4f3532f390a4239dd9067349a513deed5a3d6718e2cc63cef8e832171e3e0b73ec9ae23793b94cf300a0540413165d89c768174b968f24ce45b7204e9ae5c	\\x4af8f43f9a5d2c1de1485b3cb65c95f01a2ab93d5fc53f7fb9c2e00d5e896a52	f	11	[]	\N	\N
01a2e1a4-51c1-735f-bed6-a2ba21e1eb3e	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\x0000000102ce9cf7c086f8709406eac117024be4591fc13fbd2d78bf01a87a05937fdf1be902a86ca867f860d0618a2877941147daa4e10518cef7690a374beadc52ce06f601101fe48e1f056220bcbf5f10ae67f56145c885af7fdaf06c182ee00422e074e573e0580d0ede34c7f374f992455b70177bf3c8566112d2f8d8ff4721f60207e4684e899d	\\x7423a10c1eec22248462eb74bb83ae776c9a74a1514df3b8da0ac555a365c49b	f	12	[]	\N	\N
01a2e1a4-51c2-7384-a0f9-31cf7faf5e5c	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\x00000001065937ebc8f961826a0b8c5db6af472384ec11da8c85f290bb4220aeee13c6f3f5999b96c35d822fc71af8d35444b2d0c12fc85fbea3440a41c1ebbe2d1aeb805a1edbe5a2358493edaed099328603c5ad5deb158c17a18e32703cbdd7dc141137b4b60410d06bd4b0f9a4c5fb12eca022d1d3f870fb8c8091aee9db371dfc6b9cae	\\x2dd82fb9b76fc527e52f12b41f446ba8a64d0ab21e64ef35b0c6d3a0bdd21f48	f	13	[]	\N	\N
01a2e1a4-51c2-7384-a0f9-31d006eca745	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\x000000013841c5b98564f6fb85b143df42b0c4ba26dc022d602154c06cc7c2168414680404efb5302f2525cdb1b20b35b3a7d5e0beee5622cd9cc6c14f5d19131c7c8cdf57979bb61f8f8db7f3ebcd05f947b23312c7cb453e6b17cde84e1db5dbedc9594ff1be75207bf4224771723ed3eb2f4227ae8160b022bf6623bcbd358858bc881075	\\x47e58cbbfe82efafc20930c6386bb7fa6709c563a6d6b7b2d102968943a308c6	f	14	[]	\N	\N
01a2e1a4-51ed-750e-af6b-46fa8653cf98	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\x000000010ee408e4708bda71cbcd6ae90bdb2709d9763aaf87a7c8b4e50bd5c07a8fd79affeb45282d66b33a44f988fac0d264c6f86b5d55c0fccd33b6cd557b41ed4edbdadcb45d4fbc91a51df21b8a2211b8a6ebf6332e918f1d83d0199acbaa6464496a1754813ba48728a7761558117df36be4bc21ff8711c5d5995005e43bb2afcaf05c	\\x4af8f43f9a5d2c1de1485b3cb65c95f01a2ab93d5fc53f7fb9c2e00d5e896a52	t	shopper11	[]	\N	\N
01a2e1a4-51ee-707f-aaa9-e490f1f2273b	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\x000000015f629ad2bab7572660a32ebbc25dc55ed39b39397c8ab449eca5f547fab0700bd6a826fa62949236a7810a07e2d7cf66c9dd54b3c768c694440cee985b8c637580990e636a328285a9e4ef5e7107d35b0007d6c89bccd25c12cfdf96a47ccb7955d24713ae44f40a6b224666439df47fee72b1b2f8801afb19dca127cf79d10de97febbec4	\\x7423a10c1eec22248462eb74bb83ae776c9a74a1514df3b8da0ac555a365c49b	t	shopper12	[]	\N	\N
01a2e1a4-51ee-707f-aaa9-e491be176909	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\x000000012fd1f7d7eaf45a435f67640bf02fd1ae65edbbf46ca596e55adb6be8f84a2ae4e9204a62748dcdc6da55062016ff264aa78a6965169f9ee7e06a77b956529dcd01597f3da04554cab1eb9ca14613403a0ca5434ecb329ba25584e015873628555668b7b711278a4a78d1ed5a15bc93e8fbfeed8db08800cf1c0eb0ebbe890999b992	\\x2dd82fb9b76fc527e52f12b41f446ba8a64d0ab21e64ef35b0c6d3a0bdd21f48	f	shopper13	[]	\N	\N
01a2e1a4-51ee-707f-aaa9-e492080889c2	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\x0000000126112bccc6546049aaf174b3e258aa9f2b33847013ddd69a4a2b783ab599cfa1ed1beedb2e035882d4b0bf32d9442471535c8ffcf4eadfd4f15674b54444eec9617020991806e8f732f4429dac85ffc8f73b01db5bf41507217e109c559e0088baf9042bacdbb8bd257f5f2578fdc7ea4a1eb44b9279852fe943c8293a2c278d27	\\x47e58cbbfe82efafc20930c6386bb7fa6709c563a6d6b7b2d102968943a308c6	t	shopper14	[]	\N	\N
01a2e1a4-51ef-7012-bec9-e984d77802fe	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\x00000001b72b5985c1a96536233721d3b8f8c1b1ee42e4da171deba4e6e9725e0b23c06b2069b40476c34b39f08662a99a27f2a1dabf3029fa107bec951b37411785e14782be14f8b3bc81af668b0e33fd5cd0bf638fa833397fde24db6e7b7c3f7b586985b6a086b7147c353996d849a1df0ab363ea47266bb1419e997c9974ab231b	\\x729e21b3943280a11c544bc513d6d30f43df118eb9d8be64aa4bad6180ba4733	t	shopper15	[]	\N	\N
01a2e1a4-524f-73cc-811c-330ee4e0d687	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\x000000017a3a865f2c57d666b9ad61ad91cd5d7ba2f1d3ef00189b19b3c5a39aa3c122dd0ec8655228e82eb50bbf5f65d5a63f09515b55a271042b6e4590ba2ba4c5cba1f2851970ac549e6d2b93bc524ba3dacce28f66f739bf3eb5afdbde1474322bf3abf0d83ac92b1f746fcaf18c3b7aac26ed6194f073188b11401ff8e4	\\xdb7cedb6419b6d170c855eda9d6c01609941388fd98a729753c1b39ebc234021	t	crm 7	["staff"]	\N	\N
01a2e1a4-5283-7229-b09b-b4a0f57adbe7	01a2e1a4-4c87-76a3-84a6-f42336b36704	\\x0000000194f6bfa6e9a4411c85a888a6e6292a6ea8388186cf275952429d9a71a71d3c887f0d28b30d8bd4c97cb4fc9556473b117aa3fd06d360617d561102c5e12ac3ff2b237f523a8f247b279c61da8faab8d21ad6e5c673fbf97ec6f819201784f1ffb5de2f6f2679d2da76b2d861440c3c021da8ad58af06048ceb3a251ee6d917634eab35eb8f72f3e98c16590e2b85e57c46386f3a14e7ba4157258a88e1c2e459df96177accbed0631aace500ca81d010fbcf1ba9507a9fdce570965a26027f8688565330ca3d6854c57086b0dd3283f659976877de0fa10a023c4154f12480509157a276838f7bc19d215ff447fbc85f1144ecf3e1	\N	f	\N	[]	\N	\N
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
m0001_core	1799081970
m0002_console	1799081970
m0003_oidc	1799081970
m0004_vault	1799081970
m0005_safekeeping	1799081970
m0006_unlockers	1799081970
m0007_branding	1799081970
m0008_people	1799081970
m0009_applications	1799081970
m0010_certificate_warnings	1799081970
m0011_typed_names	1799081970
\.


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sessions (id, account_id, created_at, expires_at, key_id, device_id) FROM stdin;
01a2e1a4-4ecb-7177-8802-e0c8b96a1079	01a2e1a4-4eb9-7451-a1b8-96fa4ffe65b1	1799081971403	1799110772000	1	5c00df8e-7a03-4700-bb4e-c07bd01890ed
01a2e1a4-4fa3-718e-aef2-10589f90a3e2	01a2e1a4-4f8f-7105-a4de-9e6cb6cd91c9	1799081971619	1799110772000	1	151d97f4-3d01-46b5-8f17-4c0b9ab64a34
01a2e1a4-525c-73fa-9fbb-51ed64db6dc8	01a2e1a4-524f-73cc-811c-330ee4e0d687	1799081972316	1799110773000	1	901f76b1-91ef-4adc-83d7-0be7b46be54c
01a2e1a4-5296-762d-9777-256486c1a61d	01a2e1a4-5283-7229-b09b-b4a0f57adbe7	1799081972374	1799110773000	1	5b6f6bc1-6ac9-40da-83de-156a3ea02873
01a2e1a4-592f-760a-8627-bffdcf22ddd7	01a2e1a4-591d-7744-b2f3-12d601666082	1799081974063	1799110775000	1	806e19af-5608-4d88-afc3-159e5f30b933
01a2e1a4-594a-707c-9671-360ad759f438	01a2e1a4-591d-7744-b2f3-12d601666082	1799081974090	1799110775000	1	269ded49-35aa-4106-af70-45c0cfe147f2
01a2e1a4-5b0b-75bd-aae1-b255965afd8d	01a2e1a4-5afc-7244-955c-60e741e3e906	1799081974539	1799110775000	1	225467ce-6ece-4132-987e-558281252f56
01a2e1a4-611a-74b9-987a-9b9693a8c1f4	01a2e1a4-610c-7170-8199-4f5deb0d269c	1799081976090	1799110777000	1	48e1722d-34f3-464d-907d-a1145140f20c
01a2e1a4-6127-757d-acbd-52062d7ef2ec	01a2e1a4-610c-7170-8199-4f5deb0d269c	1799081976103	1799110777000	1	237e48b6-135e-4946-8ade-51037b1d2093
01a2e1a4-617c-7290-9b57-d4d610d9fe56	01a2e1a4-613f-7446-88f4-a6d007c14930	1799081976188	1799110777000	1	ceecd4d2-c6d2-479d-a8ee-a4ee8f4916ed
01a2e1a4-619c-74d2-9eeb-89a7fd179c3e	01a2e1a4-610c-7170-8199-4f5deb0d269c	1799081976220	1799110777000	1	9070dff6-ee3a-45c7-9a76-fb58ee6d1ffe
01a2e1a4-61dc-7044-9a64-196b03e91733	01a2e1a4-61d0-7349-9e3c-bb69773756a6	1799081976284	1799110777000	1	7d1e8a7b-d576-4402-8bad-88aac181a2f2
01a2e1a4-6231-70f1-a6b9-f9bff94cfbac	01a2e1a4-610c-7170-8199-4f5deb0d269c	1799081976369	1799110777000	1	bd743f31-5f1a-4c50-97d6-fb3cf2373eda
\.


--
-- Data for Name: site_logos; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.site_logos (site_id, png) FROM stdin;
01a2e1a4-4c87-76a3-84a6-f42336b36704	\\x89504e470d0a1a0a0000000d49484452000000a0000000500802000000113fe963000000924944415478daedd1410d000008c43042f0afeb64618217e924ac93d2e7da02c0022cc0022cc0022cc080055880055880055880010bb0000bb0000bb0000b3060011660011660011660c0022cc0022cc0022cc0800558800558800558800518b0000bb0000bb0000b3060011660011660011660c0022cc0022cc0022cc0020c58800558800558800518b0000bb0000bb0ae5ac9b2016bf681c8970000000049454e44ae426082
\.


--
-- Data for Name: sites; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sites (id, tenant_id, name, origins, policy, check_provider, generation, next_rotation_at, created_at, pending_key, deleted_at, colour, logo_hash) FROM stdin;
01a2e1a4-4c87-76a3-84a6-f42336b36704	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	Shop 97f12f9a-da8d-4271-b71a-9de49350de30	["https://shop.example"]	{"rotation_interval_days":30,"data_key_rotation_days":3650,"max_keys":12,"max_active_keys":3,"auto_reinstate":true,"session_lifetime_seconds":28800,"hosted_login":true,"open_signup":true,"password_login":true,"bind_sessions":false,"human_check_probability":1e-12,"email":"off","recovery":"email","account_page":false,"self_delete":false,"guard":{"max_trust":5,"work_after_failures":3,"work_bits":16,"max_work_bits":22,"wait_after_failures":10,"max_wait_minutes":60,"address_failure_limit":60}}	\N	2	1801673976421	1799081970823	\N	\N	#a2400f	2e22804fe141460fe9e552e38361c999
\.


--
-- Data for Name: spent; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.spent (id) FROM stdin;
\\x000001a2e1a8e2a03ad1272758c1cb7fb1a28638211b7e43
\\x000001a2e1a8e37a47bfc430985e32f75bbea52b1b8227ab
\\x000001a2e1a8e524ee714fc67ddc6e64bcab6d703260547a
\\x000001a2e1a8e634476d8132c97b2d58dff00b071e4630f0
\\x000001a2e1a8e66f7d6328680a1b1dcb4a7c714eb6d67330
\\x000001a2e1a8ed03b650c431cc7f40a97984dc64ac50c3a2
\\x000001a2e1a8ed22bcb3866f42cd0cddfe67ebf91cac4741
\\x000001a2e1a8ed64379d581e54b806020b3043a4b79f997f
\\x000001a2e1a8eee4ce817cfb0c478a490cb6a345a9ef3323
\\x000001a2e1a8f101b1c19b9a44c507f81eef6bf5b32c11a9
\\x000001a2e1a8f22cc5df39d86ed01c85a4f5db6a36a0ddbe
\\x000001a2e1a8f424fc45951f53f987f2ddaf25fb423449d4
\\x000001a2e1a8f461cfabdc63862918e4b9d03578953ef4fd
\\x000001a2e1a8f4f2c09db6e5f27f15a4593a0b59e5708eee
\\x000001a2e1a8f501b2826b7a3f33fefe531e43026eb11649
\\x000001a2e1a8f50cb09284a3d7153caf6eda234c86ab4eaf
\\x000001a2e1a8f546121724d3f1b606fe64a17ee4fbc7575e
\\x000001a2e1a8f5744692fab8a946d9702e06e217e5f59479
\\x000001a2e1a8f5b5682c47bfbfb3777425f4417b382eb761
\\x000001a2e1a8f6092f85c3afb5a2653191d8459bc6315bf1
\.


--
-- Data for Name: statistics; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.statistics (site_id, hour, logins, failures, renewals) FROM stdin;
01a2e1a4-4c87-76a3-84a6-f42336b36704	499744	15	0	0
\.


--
-- Data for Name: tenants; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tenants (id, name, created_at, deleted_at) FROM stdin;
01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	Tenant 137617eb-69c2-4d4e-ab23-f0825005ed2c	1799081970386	\N
\.


--
-- Data for Name: tokens; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tokens (id, tenant_id, name, digest, created_at) FROM stdin;
01a2e1a4-49f5-724d-8cd0-8cfd5e2e7411	\N	first operator token	\\xaa07895a921f8b7e1a18e97170589de1f9b484907c68049e5331478d5392d87e	1799081970148
01a2e1a4-4c80-7691-9687-fd161d8906ae	01a2e1a4-4ad2-74af-b2dd-b6937ad49e71	tests	\\xad45b7343085063e4ad7254dc37ac161af4261b6bd18d0af645949e7b9755662	1799081970816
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
498264ec-90f2-ecd6-1b99-4df80238c8e5	0730579e-2839-9a79-ac6f-528588b6806e
7e4d3c89-172e-5772-3fc2-61346b0d6fd8	0730579e-2839-9a79-ac6f-528588b6806e
b3313a20-a52c-1718-c59e-924d215d7fc3	0730579e-2839-9a79-ac6f-528588b6806e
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
d5bdb1f3-1d04-4e20-b9d5-5607f64d78ba	f1f1ae40-e5a8-0e31-3039-80f43b8e5398	1	1799020800000	\\x00000001d88ab0a766c277d49de719de3c5c9a8ca7a867ca14a7448d9c2ac0caf56eb0f2aebe6b4628b65ca728025ba37c06c58e30aa3a07967cea3c9a0b1f8e95e2ec1a962b1c14655b9ec99fe8caec8b063165138eaa9bd6f59560874fb7cc523d4a73d3a1626ce0dfc06842380cd99589f0dd9cab70462b75b29c120ef6ef1bd97f7f298b16d6eb0593017fdd80dac28cb6c3cc0e13882a7c9fbb50ff40a53dec6a765b1dac4362c4861f5fdb1f86c99bd06e417ae0fae8da6d7a50e9415f6d1051c5ed305fe2d11ad9eb0f37cbf0fe763f03eb2758faf328a0b3d5dcfd3428be67e4d9f65c85a0cb9a99a9f10cb1ac30bc4dbccc744eb4fb353ed9c2a670e77e644310a4edd2117b6674a23a2888c580521073a53cc6348954e35ac11b251b9cfbbe22a577c0bbf8a72bdff573ecea519325fa7fb3790e806aa8083ba0f3ab15ac300d9aa063bfa15951f2e497e0392dc03ded631908cfb894a368d4b879fd49cc38af619e225a380ed3cadfaa539f4a653d9251d33dc1992016e86270dda216bba6c1d437f5c1d81285272738f16700a096c74c3b615c146ce18d4c2f8572449c428d5dedddedce384dd318d7188ec327e61bb8ca7db7aa8712bcb061370b8ecc83222c7735537cb4202d5e156a1c722b9093a25199742873e8c596be69de71ae33ffcf0c4e90c8420241c1651bbe4b56e65be8400310f93283c8fc1a2c1cfa562b2963deba9a6dd0d3ecfa2b1ac56552cfa85dc009407055de8a2c6538c425a85916ed860588537d61d735f4b0cd2612d4df98c828c1ce99a02769727803129024343ecde29cc973d9cca4258cc07f4c9cdc4d1fa4dd048b4e745c290adaec0db3db8b4a35a99b3cefd07a4c10d8f72ab7a195a048d952e315d6aab4beab35f88e8ade5f8efe4818dab1c8a5757245ee93be4430a59227d79a245e71cf46a4eee64826a88c10cefbf5f6439b9fe173e3f90086bc7208884643fed5ab9bb52308bd141c5a585518ee45edd5ba82e2d6c05434d910556a4d3d0409560ccbc80d2f8b2ad50edd1884cae1de57f0eaf2a0f26f454b8602ea70f316ede061af15356dd1a0a561a91ed1c1951c7bfc82185b19e08a98fd31b50c40ecc881ccf6676f7f7a9e61b6dfa0dde3810739d9a9e10056d58377ff971d971bec83074ad2a584643590abc350fd070027ebeb0df948e7db46cd9a914ba97f3ca60c96390f17074148eefeff8402eff4b64ce5d81aa15a45474d0484b323262103b35403a5efb2eb9eea137471935f18b13b2ad7fccb82ae69b41ef034474ce583e8d3d7d062d3fe301bce77fd63e12baf5529f6d77b0474198e4519002df183f74cc38c408f40e83ebf32f3bd72e18f7b6fc009776ae767273db7c9e0605ef4f3ee1235a5d8a2e48d06ac31b384496ba3be57680f8716f77ae014ca62885d8d1b5d6b4685849b1e1fe5ac23b7b87ea757b61e5ec65d58f528eccafe2376e6a05e2d6cd98c0a37dee3efe635709d21debd40371b448cbdaecb88afee8d5467c6b111b995a70fa6e718102edceca643d7d8348c6a8fbed81b5d2e5811b190e2765e71355925f1bd22e1a7e66cd38689c51ecb822643aeb755bb98af463d1981cc2432a2fbcb546bb8c2268787f097e000bae14d8aaa39df5095695e581953c0887dd51f06766ab0ecb7b62d9a1121963540afaa0d5606df34289af02340ef2af01c7e93ceac660523d1ce5cce8f95d297cc06e125e2c0f4f2bd6904d41680a27635c670d126e9bfaa12d0822f1c01416e0cab8cf5c8d593c9403a8f3f06b6436bc74a8ebb9caba0c61fa9fb0619a2c8c9a3192f9d4ffefc9789ae4fb13fe7b5ee6fa4710110ba910a55fbe5a421b037afde8507b3835b3163d84eda76baa7dd72b0c8b5c2a990184c65f74f7121945411a007e3cb13bdc1fc613bc9301279853e6d0e6142a4e0b8dcef02ce35566b2f15a7a7c3b2c9c555ea205d14348d43e484ba3b6aec1b71f06eb7ec8863f9385dcd110c52514eec009a442a086a5f0266a56a39a0f8c2b863c4a3f2e30cf42d6983283e2cd295aadc23b70d4f78f64fa238f201146fa1efc49fff26e8fa3b1f902c4a7c5291b9e5d1e52ee16d4ca92ca74951aa5f8c1f5fedce3c7f3641bebc348d01bce170e0ac65fd160c38676441e14d49da17c90feee152f735f8fb940dcec3c65379c17bb9fd66aa955add74558de00efd5ec6c8965a5f4a541d8cf48b363c51bed0784d34fad37055f6f23656c3ffeedc26effdec1f91c2302f97db7c1f4227e84ae5358c
afa74675-b227-4a73-a491-5823bd567404	0730579e-2839-9a79-ac6f-528588b6806e	3	1799020800000	\\x00000001049e7c0aef4b1e31798ed6d95f2bd2bbac4a67c3d0d63763141731fccd72c9254b0b50559921e11d479b4b327df41966f3a8b6e4ca823f243c409e391c726ae86fc5b04020801799129b9f262a57bb1b21c547cfff694621d4d2d58354ecd900ea84cc6a9bfcb8d2d7fa46120537127ac1c33ed9fe7ea4ad1e66ce6e8f9e5cd33ad2d3aebe9665708efcdf833d0102b8a37c150d39704282ceaa7029a3cec16cd43d71339ec1a8d32a883e67d3948145cb89ff7094a594e8fe8d0eb173a2cb9c97af6a7569a72bd7f5e451c684ad3b3446244be0f9fd41489907405dcb7b4f8a3c799ade6278e07c18d9defc31b97b134aa57b2b014911822d22682a6e94db09c63358cb7ad9d68e1de24f604d712cc7399b55ce9a95f784e7480a575d8f893f9becdace1bf20f2d217798a0bd88ebbc0a5cae4729390ffab833e96574cffc6773041365f1eb567b1a9dc82fb5cc6fb6f09e70b64a27554f3b9176d1260c9907e22919fc0edb7b18e9e2e0fd9c7695aa7e97174eaecdeac44d903df2748477d7f0e97c6f95c79d2f67aac8bbfd5e2d823c0eb4a126e7e3bcee81db6034cbca92f599d31beaadda6e8358427389ea9e684dab4bda09998505e33c6189c5919fe3c8d7bfc41941b8b2a3e724dec60ea6a277a97d652b6d62d764ff088c9bce8b13e9dcf507b562da7ee1510d49d9ab23cbfef92d95d40fde275a7368e3a5c985b3f5553a4fbf9bbdb05e8d6c3c923bb8608b90767c7656418d67ad5770a620b60c9b6b608a7b150c982115b7ac43e412c185fe6a5d98ed6e514a49ef1ab7cefa8701c33afaffac932c97ed0e0da8f9c6092bd25218e6de519c94cb8ad38929400f255f484420dadb03ce42621d6f5cc17120d2991dc812d4976f0e02bd54461614f9bcb1af7bb62284234b707412a1401bedc2e2cd0fe961aadc7cf017630d516301128149ad4687c40385a2b208237d95066f0f7cb0a6f11d97c246b7e79b35101a5c20f5abe091fba11a0bd6c0364e5cc9be08a708490f57ec37403bc067335baf5bc4514aab4820832443b14c025cd9dcfd470066152a74af1be544b8fcf27004624bc6caa4f142ae336e1b919412beea134591eabe56e3840f2380d96a4e5c8011059b33359fa439d4c4004eecb370c4ec92431295fa4a37e61fb6b95bda4ce93fdb1d4e2b10a404fbb5058f87214a07c15a1595d83474b677162b0ff5dab8cc7c00a0d14c9763ba970b4d04284b85b70eebde311f8a8ce7e85c0cc487513ef19dca8ce492defe9cb15e04418080a856bc4c3ed89cd6ecbc6f2bdc76be3f5283eb077e13d3291f363b94098850553a203c04eccee9b34b62d87f04885f888394aa692d46ce18abedca93f98061140e205eb3ec59b9b4cf3db77e294d25374e6d8f9820644b63395948bd483758bddca8aa788e316dff7a5e8c60baac59dea2a1b82b3b5e57ab743713096c3ad41644c1ef304f901e66e07167f06260469a2a8d8c925055a28c9c2d06f5b1309a7c75dc252895c27cdd767ec9ca99b1abd474dad5122c52bc4653cb7797208bce99552360a15510b0177e205cd11686b23beeb2080c78cba3406c6daa67a77f4a1e29231ebf3daab3b8af707f2a046deef2e0d0d0a7f5d7208167a21cd5198be57ee52734542e002fc5eb6c9635e3c98482e431388664360d8fa82ac42f58b87417d196db09d65177dbbd417b4d15b9683651f9805d3703bbe811595477865cef95fe843c67c430c337acc6e8c53c2bee4133e436e255c8015ccb0eb30e928ed3c3dc12865b2317b7c3b4029c9db045c7bcfff8420f5d6a9bb5d547004ec30ce1a805bd33ac109a8e749cb3bad21cae9d3fb97fedf65501ab0036d60adae086bb9bfbb71b76d2b219ef49d8c2fe40cd05c2f07d133a7b7f94ee0fecbf1b55fad42ad7bd9e4c8cc9c534444133b8421cb77f9bc3e3de70bffe05771d85ef6d6d09a1ca1afc5aaf24c796ed5107a1e5313fab7ea7884d0e8e71e24dfa581a3e03930b5e18f1fb8a8fc41dcd6ae6590f21daa4d42cdc04011969ed2a89514aa9cce23a14618aaa1f258f5e17844325a00463eb980b71d4dbc2d947ea2c7befd7a3d9090ffc065562690d2f89821927cee88300ad3d677d71cafa7f0bccbefe56483989dee480d3a9b948d8d82e2be4c6e43a37353878b97979f59ecbfbcb40f881df0b5a25e00b533a140ecd335a7b960b24bb209b84f6ad03024cbc8728a658b5d07aff31111461deb0ad7f84c66d1d222b58ad2f7df9ab2633b759871209a46fed68ef799540370be7371a2407644257132dc9d98613a9f561822103ef36f88b22440d1a208cebef5bbc3192811abe393da622b3fe26fb8f6fc70e109eee424e0d9c2348686d0e791fe3f20c96d986637b58eed0bc67b0d4a2bf28c86c791757a3757c29796280ff580d158f34e6edc3d583b82d90346ca85fb7c900cf36bb300aafd108546de236a0e49d89d9b72299659ab645f9b527f21f37a1f8d0ec4b954e54aa9b402f9ca055d109df5cca9751510cc8fc6aadc5afa616db065d43680c038a0b293a43fab9bde3778d2bacf107e45682f8be786cd1f5255bbac1ef6049339a0fc926b1c0c753466a251c3c4da63a2b1f08a0e2785b94ec02a76ccc9c503cf5f89cb0e5155b90c2088a4cfd7428172bd8c8c426bccb00ff40919e4064f833c7962a93e3a599937bb03d230d0702175b41e5f897c652924032e33879849ee713820840da51db36cd4f4c3c6805bdb4e28c3500720fff9b08edeb4d733eab6e3397df6671c3c98404a7cca3fe0e5ce93e501e421b2f65acb06547f3b523e72af4381437e93f1644bd2f9e922271497ce3166cdbce284dbe17b0c14460df6659cdc5632458b3a371214527bde88fb2133fad4ac35036e59533e167b74813079a1fcd3b544bd02e08bce82243874f78459fb95ec83391b94f533618fbb0a5e5f30d56f77e87fe5712916899c26c825dddb8112dcb8d4360cc985bb0c4e0afcf199be97fbbaea052e23120b8e35f1d7e1b929ab7af49c3d13d8d81f4eb2ba98a5075f1b190786adc8538ddf0d63140522b71765a9d0cb4626e3a29607521b2c97179ca0b732a10ab2cfddc1bef78c4df0f1b7c1f0125c03642fc8d09cb7482a3f1d25b97ecd7bb6057910747d9dfa7b7cbbda31255b18e6bed478bbbd78c805940c0f6101b8d6facf3721814ffe5205a6a8bd75ba9e87adac6332762c8f45b9e0edbd05c91c2898ca9ac95debf6067
e38e589c-80b0-4cd1-add1-bfe120733aca	0730579e-2839-9a79-ac6f-528588b6806e	4	1799020800000	\\x0000000176a29ff1e83720201e389a85342da6ccd81e5d8aea91268cbf0ec62b33147acab2b2f84d3d365d7cef378048b7f4e4fa3120e81473b7fc5a046d35ccc4d3219bc5a21795d8e8a7eaf1be52d92710ad0e7c4b6c8b49292c57eba1c77975ba22f78f01c1fb81c5fa646c8e7ffe754383fd1927bfe4fc50eda869d2cdd65331d54d7d3e6343eaf9cea29ae6fc3836c96af47e8bb0f72b54481bbb86323395ad8ae0eb0349f6322681dd2439a2d7518f395b1eec728082c296cddcef4efc973ec6dd37f839957dcd570cfb429a945925038d8871ca0b8d9ebe9b3c02d9cffda45abc8f40e4017f474056dcfb19b69730cc0180272584bc2b2edeb6764965199b3c86fe6b073ea8f91c572c0c2676a5c7b8ada81ab76c7f071cc0105f28556f84b3cf118d1401da82fae1617253f77ec0952a4b93cef97a751b9f9ef39a3780e19921f4e063f48f4f6514ca54fa0f90e17a020b7f5a4d31f51ec5155ce2c59d45f6728920140f51888345f06dd99484a141eb9d47ce9a0da27252221d5e7307756565b05e92f6bb87fa764db87c8d10caad8ce966450e2872c6b8ca83bde49fb977e98f1e1aa81b34e94f532f9ecd0b19f9bbe03f84ce1f4d4c6b877f40fcc580906625516c5f325cbb00c89a6377cb8431ce847b9069f46360423deec1eefaa4850f0700f1e67473f0425d82f13d805251565b62bbdd78f4118bafdd3888b647b30c8ba648d4380991b1cde1292d19fee9e1631202927d9562323cb5be6752a3331f3ec0447b5c9917287c4df3465ce66e3b7daed808bdf9b8a2da83da76bc9716712424300cc3f1bb8137f5738be4e3669568a2c58f84c8e3fea6bc44bfb43f50ba3edbebbc7798061b59f4db1e8eab20c5987f3526121845e58a1ca65176548d016006052f70b5c019af41795f0df748b88133efa863963648bfaead2fe195dc6cbb638a2ad249bce13cc0a056f47a377495f188b12e8eb7843080804d72784a717827853cf7550912b25c46d8a62888e6d974677adb07fc5933a725040a5ee9ddeab47bed68ac469cae79253e8bb52d079ca34544a207b77d679c9df03c9d2280fe8f12f33ccd45a4d6bbf92c9cb0427d60986a42645cc1fe7479a81dd72513a8d53724e32b9ba392da0d717871504078301dd5162cbe8cdea79918bd489740573c01cf81dfcca962ef02ab19bd60702b33dd577145e5f0d49a2969b900d7ae88a51491e2f961195b9e867bc17c39d8e104cc8ed12311c0a396d0960078c4b54588a77d7064841f578f81d97eca1e8f6cfd22f28abe2d84675c7c850e30557aae1392b330e580d2161690a61edd7747930d1a4f64859f4869b1e5c5dd898841290864d372b54a442eb3b09ed0ea6ba6d01bbe2026676840abb80afd48d21ca0be1232d90282164a5517b15332d8f168e9e098fc8f2bf8f91a7356451579ac22fcda17ece85788ca37a14b467927fdf8af890aca8ab68209f05e686207192d205634660a8f1f3ca0f4f58353498a60e3eb0c1b8e272a90e724328aa06bab1a819107523362d71b26c4933c989642680a1cf3b5ff2ca834b745e48bf569b5dccbbbafeb066974fc948db234df49a010c92bb5ab0014ab6c119beb101be4e4eef1af939e9d252138ee96b6b3be1b98d950d4c5462efeecdf1e208596accb3278c30076681229187ae3761d866c9bc81553d9d44775ecc1dd2b869cf6354bd85d8fc01195f3ba3b70ccd20a6cb18591095a2b2f336ba68d90abe15e8e2f9927959b488c3d35c8da5ba8f9011721fd8e828455e4510afdf7390bc2d32c4b78a22ad8b27d3ac2833bbc385b9c150b76536750593348b0512079141bb2b1ee193309d87b0da987ca413559a40b7fc91c64455ac55410bc7afc1c7663dd9b3a64307606b0c36146fa6ef64d9adca075de8f7b4fb5a713cf65694d4cf3e9b196e85d527f3f5925f2827003aae70a34e3c46dc45737afea624ebf4e9d71d7141e62aff23c129e84a629df0b62165cff99f72bc53c2ec0fd6aa2c82d1c74b33ef266e98f3cd5b1da2ea50f4bee6e958b9cdfe6887ca318b7f4a10cf88a14d63608feeeb0bd9eb2305ab9355f70091f9cf0d1a3503a5d34e565a7b169d5c6e61ea1aeb29d5a4c898e8dade137f5b7d4a7b3261c4bade7f9836c25b341633e3ad2513dc28bdcbbcf178348f3864c8df0467184f398480bc72d7b075cd9bbf678ae54118cef5d641684d5f43a0ed3921c2f61bc1be51c1127ae397f2d73b1d30685cd89aafa2ac0e6cae983d07a534fb6c87f0fcc046aea7dd37347cfa45ca688f1e44e04aee3004d39c49f7505c37cb502b2bb2f7824918904270df444497b7d803f5e12ae4e6de48af85bb547e7973b6ec92081d11d037cb73c7d02d9c4f88d1bfaf5f5f67279837f07b7bb7d8f6834eeab03f775dfc07b28f5f04933dc0ca684c3a57bd040e4dfabdc3b1cd15c438a5e81e165e0adaa02ddb9ecbf6c5f22613e76ed2e826a7adc1c6c660c188e30054ee925b8ac22d8367bb530c3ff0c2fb221188b9ea3c71924c5273c7729f465a95e5a3bc147c4d50eda0b3a1ee2c50ed4472b77c380a5c7ca006d57d02425ee1126798713bd354fa325890b54087c32e8d26a6ebc1741bfc01f813a32d606410426c078662ca15a7a92cb3793c1e84820da6f7cb25896b5a0487f2dccf0f134d08967dc96a98b1e88dfd814c051cd2002c43bcad0f825adcc83a88bae56bad4fa777bb7c73b7c6229015fa32b6d704159374f210b2c21436cade7140e2026d68b993ee8c378d6576725791a51bc53486f2b515479a3645fc2b92ad4198ff5382c6e16736b7ad410c28735a77de8406de99d3c6b9ee223e2340cf044249dfa1040801e39c06649afdc4434e019096d1777d6a19e9d3c2ec74de070139331b62f595621f31c7a58a4039a8c28bc88638326e351d7b1b29c09a7d189a8586038a3f1a5372698b895d437ce1923f60f65b3f4698f4a8ba1ade84d265df257f672bc653deb24b6ce22139de2d6bff7990a4045e65037c04a601a57fb303b10147fe1630c1471124d2c14c9ada7a051d4dff51c8060b94b0c3ae8d9f9150f6994776484936a8c1b5cf83a27a7bf5db91616c14c85b2a65e2de839e5c948238fe976b9de52fc32ee1bf858720f7c86d57062d014d1e48e8c6cc374cbf0005d6ecd9e058501aec036747f017e1b710b882b0d1bb41536dcc6491bd0a6385047554a7f575e6a81d8b60db0f513816db7cb797d329653c0b737e7c6b0aefbb57ece700fe51abcf073884fb18dd035178fe096999dac3ba5b2ed90c892db14f444b804d3dafae37f4cf442a26845254b3393aa27d946a4602409c45bd53914e622a8a7be211ae3bf2f1d93c96af5e0556b347c77df32e6e8d0466a36d17bf08e2847cf78735be29f2345cd2e6a79ec122442d4ba1d27536f30405e6e38dbb3fcd2f93a551039e2ed190f78062f28b20620b58ac39288d6d61a6eae33c20beb2c4f2cd0f5857c4076671dda7b5f2793c269b7007e7d293e25f7e7580fdaef13ea18c46b4f3550c1e32dd6239399f335fce655d67d6fdef15559362b60dce712a59922e699b219d1c7b88deee2120044e079241fd1097890f35156c69032c99e41592961b9b01c66c50ceab34b80e773e0940967390a298c81c6cdae12cef046a92ee513e31bf274afb2efc831c94df09654dbdb10db085091f33d581dcb22a3546074bc49bb74b5d6eb4d42cda56664f12eadf2b59ebee80dd4aaf74b1e8b7806f63029cd62df292442e75aee866ffd055d63166864a705c282e573295e7f5868e46d28505c0628dc889288e83d0612fe4036dd29f730938b20ee9c90a8d00cd2e034c23d5622097af852b79eda07599eb139cdf08d46a915d875b2ecc2dca6157ed2e586962a3ebcee92975ef375d5c1bc6a12f622d743b28ee25b815737ff8992395fac83ef4823c90efdece04a8f6945b1ca29b2f900a86f905409a81724f1ff6fb562b92db166ae59f9848ee74d7c43745c15909e9710c1fc4bcfb8ee140d5dfd0dec6636fda931252b126e79e463724b8a6112cd4116b0b141d48faf2489b0e984ecf5223e01fa34e15103cfd5d41f4f17b0e76a54c9169aa52c867bd0687ec01277b9804f7cfda4a1540c61da0eb3a6b25533d658e00221d9cb545d4e28c677ca947a98c560b27a422387b4044b4882299bb9f7ec257d3d9fd719aa69408040837fcf4d04d9be74a2dba5174b7ec26f5ffcf3d07ae9abfe9885ee0fa89cb716fd8a532188ef3bf89f08d8187507845fda4c92279112e082de4e3e89d776f6db344fa077ee98612f223808cfe61d4d14677e15d7586d18874f697b7015fccd89d711aa55429f033e19f56a87cc08bfa2a59937eac6d476f1b8684713b926c9b486bda42b8335d64761144d1ec684e3f5fc560f9516269b01ff1aaae45fe9d7511b889cef704c2c5a8131f86cbbcfc6e603667fffde7a0410346f2630fdd089dd8538fe9098ee8831d22f4ab825596ef7347e31c0086665266d270c4624fc8242aac4af6b194cb0573428a8a8d375fd4694ef72ad261022097a1923265bfdb6abb7e82d0c711e54b1d7e0b280695f91f22d89d88365b59e6cdd763a73cc0ef9dd9fbbab8951c926b4ccb9cf911143205ee464ca1a4bd2a84cba1dc37451ffd81f372b7f154dd98d6a90360c81bf670812ef6fe74462db707391938f529244a709fa3bb752d4577dce8695fcf093852e7429d736b453341dd22fbfca1d06cbca9a543ce251e6a421418e78ad17a3e66b
e77ec6a4-0e14-482b-99b0-73ac24d45acf	0730579e-2839-9a79-ac6f-528588b6806e	5	1799020800000	\\x00000001772bdcc70efa0f76adba18381667120617d8b42be10bf9d99bff1b32bb914449a1f8546e9ced8dceeedda041898e57728e18d075595843aad3d1d5a2a4852806a4a4e5fceac3fd48665bf798c217abc48f4c2fd037f71f3c1ed24ce54c3bd9ddd6e1347d95e02462f78b631fc79bd7785bb150adfb97975b6e642d8dba9f1d5538c74d62477d938b49e813612c01eec59b59af52319d1be0dabe6259cc4f0abdedfb2d8790b887ece981027d684b3d8a25e8cbeb8665bd2d2c8208d9fe6c18fbdb7cd265bb4300c3721f1eea17136f191779904f59b60e053a352459af88918e92eda12f494613abd1472534cd528f1f642f9fd8813295ab078efd50cac5d29b392ca46538d4533fc575fe577da3b1d9ab3a1126f50010df987c7138a32411d82aa1f529743481ea96407fdfc3eaa25984f63bb4bd62515766350332f8366b3c733323fd42f436b036f57b284a0416fedfffa079bc6ca7d551c311ad4e382447f5f8d281d10bf026b002220ea566595ea6407b84c1407568f1135e1e0a829add312ac0cd549281ac5c18f9cb7c8306098a3b242b9d02dd7de438f3b73fe2ca79d5f36603ea1e9fba601d48453c192e78a3c79d26eae6432950714348941a4d716751da551a761b1ca6b5d5436b7bf9a91817222a27b20d630a3106773364ff2f59ef1032b58aa0e2c9ccbeb3d36454c18685a0c1d56de6bab6f5adfeaad8617fedf08b9cc4d79c118c82e8e548b3402a0a1328dd836d029b47b19ebbfdf0256ac4abaee2e7b16e60bc6a02c1e2307418bc359a6f12833bda91d8147f09340e5555655f9afecf8e7cb4a6def8593c5c06a9b05f690ed1bae361c6f9b7febe2b676ce250fa34d2e5fd554fb7b78f70a255187113bd3e11f4d2867a005ef35d2368604a017d04ac83a8bbc9649e087c325f48dc3b37961c3532d3b568aec3a288433040f634e93fdc58ced7b9f1c908df8d502fea7e1787f0b0e8650e6aef15d07542c4cfede6e6c86fbcc47809860363d4320a0942336664ee03ff676a7ac7e665e808ac8a6cea44b00c2e9a834b1c77d02ca234715ef260f52bcab9c595abdc38fef4b6c001d686ac8aa769079eb3a64d7fd44455c88870e0ce18cdac840c00537dec4d608bafc3f2b22d791d1a3a9ec7feb36db24d74e519f292519ead8e8321517491f7ec17e336941498d97437023cc789c94c2e24326ec990ecb6c0c5fa365a0ebd437f8a914bff1c807a14bf258e5b19d65a19b2bac52ef3d8e0edafe2d342b0711836e52e76d0a71e98d6b9bea733ed028207086c0ee69a5a22dd3f1ccff0e748dfa14645a608daaae7aeef738aefbc0bdfd2a1cadcc67b0be843e26cbb32db93af1f09c8a5bfbe5bc685c80915a308f730565b0a4570f3cab5fad7d2b72b65efbb7a640ccd3becb802c41a13e17933688321e949964c3e31629979d77165056fe9169967b945ff9e8a57aa87d0f28873135b2d59cb40dbfce27998645e3bd846375c42a006e85164d04f0fafed32fce239e748a1454bd7c6216da12a727c2613a7e5913b979f0c97475bab2c50a0312983b5a63759fe6204603cbe3311a6819e322a393c8ef72e07e5a1ef73cfc80727c18ee55a8008692233fa953d2a5ea5fba90d6c26420ede2c1854487952251fa78afec090ea4b662916d398b68f66683998c7089e512aa92cd6e22943734a892ece1be728436968d1697b40abaf5d3be0f62e4ff92ad62339eff51edc413b4176e8cb25ed5f342dedf255d9b3f5f7db84c9e3a6ac530f5777dcf68817c68cc5960fbd565fe58f82a21e12ab111c8f7abe9ae7281a20d255bd6e169bd8f2bed1f668453ca4120e5de0bcaeaa37242183d81f1adc86950e7f66579bc688e9bcb547c4f90a4565caf136dcbd7088568db107f0c0df0890a3f24f40af2d627efa76e71ae1839f17e022655f39e7845715658fdc7ed459a699c095397389408303a47382bbd18b47bdb1595fb534352c3b533b0278870cb2c4e64f62493ebf19791b145e4bc2c9b2cd18a94567dba559799c9c7dd436ceb29cbc39b003b49a2972bd72b1f0571b11b10918f472fe7cfe7a9a89054e1f80d237c106ffe879af66fe123d60eca940ae4a5e3ca3001088883b9e6fd68bbf02efb2e014fd919e763329dd340ad406171f0d92f93ddd18029ed2416e61c885efc04ebacecd99d979b97a320223ec0fe3634197e7bb492a3078b8e234e82c4417131c4e1c1e47391663ad8705d104a001b34858e27a56819cf0d5c22a83110b4e042d46821cfaad3088b84c4863f53ab4ac742cee582f451a75bed7f2191ca1c617c34984c6d82f4a991ff4b125dba7e39cf9b41fd12d6eb3534ab58a8dbfc4512be6596359ec0222502b037ca21697d8196de80ed1188c0bed1141fe8d03a625cb876b9217fdbc144df623b491fef99811da847102922bf262ff23843ad6f91dcfa3dd73f56c94a1ed61edc6eba4edf54fbeb07b5a5672dde1af5898af17a8e608a285e2112577c8f701963c3f0c7446cfb1a4d30a55c3c25ef2cf3ee609cc913757b402fe98bcec6ea0da35705ce214f09577ee9985b8d3efcce3462f25380c3a88fafa26cfcd8f98014d81d8a3fbd140acd4f94346d61de507561e615f77d3567fc553955ad982cd7fa4908b84fb6a13bc2a637995ed8868eedc79df93991d7ab8c5cee9ceaa600aa76ac56f667ebd035b497acf0798539aa714890160c5cc5a36c06f3050751209414091a1f45d8bf2b15e61257597f9d089cb185cf26409cd802240553e7b1f142c6bea0f4a71f7e2b8b0106d08f65042307ffad46ef8d3bed3089643ec090cbb6745952218a90b51cea0b458db0ba4cd2f20911ffa61184ce0955170f992b36560f075ef6ec448d7a36b95b2f2ede9589452b06d3e62f7170c3aac082dd05271bee3e5eb3dbc8dda492d1e786eb28c8f0bea4eb9937c4c46c4fc3f7c516561bb3c894248e372c21c6cee1f8f64d81bff6cf58f928b5462dc9df564a27c933bfd0be07eed2545d99d50d63dfc7cf00551d04e4a140f481db30cfecae7f8c2150a1c476f06dce01f82c604c967647cd544da1f75f57e4303e94f1043203840ab9f30b36381532b8f174988050b4c0577011c8845f2fbd4b6017fecfae9809ab069575fc1b531b1284e00ee2bc6a9ae819a0afd01548aa597a019d358417ec6f7fbf2ea5e21944943fdd549ea751d26520acb8287f884c64fc9e9d44cf3334f157478a475c2e45766b35393235e3d567825ce35628d75b4c00b555137f4391f160e97ac0c49ebe104ed4e9aa80ef11e857d3b2e0b0645269e9b44662bdbe1d406edf58799d8a9251bf2ffaa6f1f0c5846b8ad12246c85460877de127df0599e37fbb079a233b006d6222ae5d03ef63796fce6935c0cb5763d3cb4ff07206a1f257c029bbc9d79f51528320acf877fa4b84369c3f38557ef4b7749b717088cbcc81d1c6a04271c8b39e55edfb4a64bcda5e3ee6f0ae87fd8daf20ccef8418bf3cf526ceeb89a31037a4fd011b2b4bde16ebee244951752255b5ec1cbb0782aa605f65fc9bf5aa8b09fdf6c43e67198869f6f2744f94797b41110afeb5228dc603bb6e8d7d9e94c76d580639f315b3c1e468bde247d4c6375853a51dc594cdd0383e4dc7759560581e294225461255209a99e4d35dce06fbded33f02f9c1cc26fa4bc3a503835425999a4f467e2c0ebf6200ee2323441734507269ba3244436608eb7e8c9884f1c3db895311ba69f6f90c6a9095c93025cc42d41035ea71a847c78e5fe1edde07e7cba784e1c6de6e173156eb35925d6dc3cef113f1302a4cd73daf199250b0161863843eddff4094a72a853b0a33c2b2bfe2933868e7f4c41a2044f77f01632480d13c6a3f40abcb044f14a38bfaf2b7c5e1730c04346ed4b6aefcc6dbe8d0405ee2d00a8308ae7bbddad9385da80fa3c4168e2a09a519f1ac7160cd3a9dd142cf5ee9bb2ad2ad737867ef227b7824c008e7985472cd24c81fa105baaf0247578733821515f11522c29606be20c948160e3feddcc7bd0acabb021582b78109fb038d580bb38494101ec904d0015c4b1cd5eeb5d3ef1829ae1b095e86326a550fa4e8444bc2f26a532a2243c5a09371eb4fbab705113fac153497732ea3db806737c32813e73962863d94efa10283cc44883e67512832a2c5cd3d196c98400b1b0812a035a38ea77236b8f1c6a40be24c8a2fd7f4f5f78657827b364355473d650bf3e40b948fe1e5acfe97105057e5f71ccf2ab6501d87c49dd8aa94a9c57c76034d15b6e1e01113169f15500db426e13aab4b8417ae18e6bbac1c845ca22a8d5bf0203dea582de1a6e4e2e189df7d48a3436d4beccdc25d98f509d156455014e0a78871a0f77881043452e5b4c2b46c05735bb0fc1952635a021fbae09f2e55a50db318f60e8035faf062bd904a7ce1405ffa1a197ea6466eb0b013e5e79ebab2561e17aff7c485b388e515eef27307e424c4a563d20a61a13df7661b8d5aa380c7d1a7739781913e5b238b7dc230555a43f3f1adaa7c1f8ea8711f508077b58546993ceb741add1b38c32f30ad0f2d85b5426424cee5e46ec4c06d20bd5afc545ee95b80e097be98f9a42620b3fe601ea4b129fdcd74824f2461951e3adfc8b192707fa31d27535425798e4a13456bd26e60fa2c6f75244843d538d8fccec971bcf44d9c676c8b7829b6296635c780a5bec1582f4c784fa354196d068208a8b87c2d016a3313a71dcc20816d94b547f7808fc0768c612d7894752a5db7d6c19881b7a1e85555287031aac9583d728ecd1b57945327671f5f9768f492b189d8354f2afe4862b0857ad3d80c0ec08886bb95a14e42dfe0e35a1a9fc5fc1e1acce84ce820da8122ae44be97b4a0e634057f02d2952c28dc5a746f87775cdeaf63d04034fe4628a7bf72fef35b454088610c8c704a3788024ce487b7f1503637cfb255a40409a55b152ef8f5de3bf10fe24934ba48aea460019febc9b8aeb5c14a3893cd939a4c4d1b584d5966ee2
f836200f-3b85-4f00-b291-9e5fe1647e86	0730579e-2839-9a79-ac6f-528588b6806e	6	1799020800000	\\x00000001200f1def8835ebbc99ab14a3258ad7cca7cb443af229c3856c4d66c350524ed75e892b3717596073d3c52966441123719f92e52b1c88cfc18910239871f4b04dea385a8150ecf5a231067b32719efc70bbd6246dc82dbae7ae584cf3d95b9c7e04d09f77c2286661787393089b2a9109413289ccd9b491bc94490b57ac0bf57cd54d975d1bbf594d389e77ab3b079fcce42858b7c84b3bc97a3d1badf0e3a480dc8088d2d8a15fe3ad84d95537328c749fb060f0eca9d58e36e7be55495552ddcfc9c81f52c3ac1a4331c06c92da9f6eba711b1c482ae51f17a62398f102452ef40c4109f0955efdaa4aaeb35bcfd9e2296b3232f7eb2c80c482a9d3749562dde490b575c3e30ee8183bd67f7afff1ee57fce8e3ded3c0223d58a84ee096f4497c7493af0b4e397e0bbd4a666b75f0868f53177c6c34093694d9ebd103f664ae8cbf67de449e25e73a4bc2ce38796704b20e29c34d2c6f4a7e9f8155402a8310bcf30dc62b003e676a0e652abd0730e378907b0ec4259119350e56dbca9cf7846905db0d00a1de98056c5bd5b8ed4905feab2fc18f17c239b3fd799a1fc88f9e130493850bf3349a2f9b245b4bf76d4801b42c7cc1b921cdd23e1c88d8b1a3a962e838ad9ce6322b3dba9bfd62197f996cbc1a64746295cf06099e81eff98a6564042a8ecc320f6c4c2bbf3ecfd57d5fe18325ff3765ce3bd802ed9fc7dd32fe7d3505203c235c0dc3cd22c048575c9a69a63e1dc3730eb235bdaf805d656bcd50fc4c70380b4a43052cf1d178326619864a715d963435658b01e1c05e80908ccdc13c54db5dd30ac2a151f0d9a87c4bcfc9b0e6c8a47642ea284a1b45478be03064ca5ad8ef4888874063f9824e8719d25ca4e36893b642131d60ae6dbea757c9e964831377acc7f409b74185b0956288c45756db1c1eac97f39fa4e1b40a533487969e087acdc4c700ecde8c13ccb5d6e480ea0d396eac8ded80f56f25d07df1743fcb3ee85951302b63fd9b4fe119f2d3d22db83c0ecafe8e6aad01272dd3cc6db9f7dd71a0736b8605bd0d0edc228f8b658fc190e9bdc85d68c5d67d69702ce5843adf9c1a775d6893f2f70e284229871d1d7717d62c554a8249297b4b86a54e1ba7031993dc665a13e4325d54d2ba50afff0ed8915455f31df139f1d8ed6654d17f96311f79abbbe032fc48febe0947c8ed7a25823152468fff9201cbc4b1fa2970bbb4f005686d49ef68c581d60405416fd5a744e8992e36463df72aa3700cb9d7e308e32eaf075ad55fec79ee511d4bcbb8aab3f17011e599e1456ff12094f36a1a0343cd99fe31ad56c0ab285088d44a7825d6a6a30f09206bac846a9f9a1a4ec3ccf26236d22a1c2633d0512ab7114223159c040d450ef99553bafd653d82fe7a1336e191da86548cf387dea271d3649e6e5fcf53077119c88fc09ae06aad5f354e7eac53d7affda9ad15b774e5c778893a23e245b72b9af995b6ae474ba68f2f6fc0d5f20f82e77edcdac79d99cfccfefc5385fb3fd699c56e4a699e5ebcb94368a8ede61ddd597db000c10a260d1cec7cf5f1a73489f95996a0a118eb23e7ad83c2ebb8c16f0515ae99698094f2cf10e64de8b738a7fbf3784ddb0505dc05c4a8fae47a7a33acde6777f5cd3eb6aa8af8c26f735a79905b9b14764b435baadcbf15dd9ca5204d6b95113f166c0e94c9b3e72a2e4f5beba40c1b56683052fd47415466de3a6cce48cb7542b6b0a625ebc53d91a051b6abc8a13339aabeef70e85e1477a1fc661eff4af17441f4e50d28d823d6624901db43e9aa74cdb34b67ac3cf442396bdbc76fbf346bbb66b70e12028303717f36bb69d06006bb5fe20a2d8a032818653a174c7e4185674e62e289bee0eb7473acc03f7990ae0e8fcf9fbd4de28750e19af8daca8f9bc9a5e46d90045421d26149eda1dbf6d2985023318156b45facab6891f1ed47fd32eb5134c233f29d7bb62fd587b8a64f50aa52564239ba026a6ff6cbfc73e86be430654b0ee52b3b67e206adc93f517bc30e028131375933bb4db2e0942c29a5c46076d53e00702e05a2a9ded85cbbd1c88d90bf4a90ad7db5799f9820100b6bf42f8921cb495f81d8bdff08d62b1181231ded539460e22c0d840e793ca86eeae05bb2b70c08b1a8620309d32bc6317e157bcd9dc9aade6f464fd6a86f74d93b028f307e517804b3f7a025c3a1fd58bc1d09bdc403d77728774b2569793a8d6d27208526c65f20b78228b33ea84717109dd9aad2dc1d272430dc0f57981fa4a2b239aa6279aa460f7659027faac79edd6fa95c073a0d1f14434843e4859e44a4745aff4172b83db5148c695f4204fc75bdfff9cc5cb56eeb4137d512be318ead85fbada3538b62ab88997ed539b234b1bd5c68b55f4ff7c43f17bc08d9d379614e307ef19d8225d99ca45b6b4ffa16b6a038379d73ceba5b2afb24aa6824630f497330992ec36bb5b2704b51571efdb31cf39263357463993d555e6127ff3e405835e6d02641db71c4f8e1ab8c55d15e1351371357260c4556b4b7e4ef0fc4f767c77dc725ee26eebf88376fffdda8d994b5f70efabe2f6d531fdde7d4f01add39c3d5cc566815f496d8de54b3f0ba626644be54a33be532e7a068c006f47342cbe75a89a2532ee1c6ea4c55393f688db100813141a2d1cb84d6c219a35b0d0bd5dcc2a7acccaa0189212e79171dfba5bc0982d9cecd9411295edbe01eda4d5f5aea67256cae321e900bb336ffabd932c02f1bcad96916d81977b23d15644e21ac22ff96b1365aa4563170450d734bd4af072e7606f60b45e221de7aba9ff3779933279b531cbd6295717d934a420b4513a3496697913fd63e5c36fc3664f77ae8853a3a0804e8490147c0f5ac6251f8e7e12da26e66e843ec55f69f86b0d99412f9b20768dc800870a613b29a04cc5051156105832a3a72895a63b0c3ba79103245641ffc758bd21cd8777410d117a6df5c4f151128bd7300cb8860e6cc18a62c2d776dc7f69a033ea88db952d8c674142de63e5f7d3880ae13c6b24fdb175fbd100cc34615818131dd8d5b06e7996dcb3f231ccc2d17f3610af24355abdb185b4767e36443ac0378c4364dc758af407d4fbd46932be6f6441c1a78628d178955335263b5c3818b18338526e8a3e23e82942715c3d409df84464bd03e3e152cc425354935d2f69ad38890e0829eea61b9df03a3db651180abd416da39f86806b372c7b7691dc664bd45d211a39bf758f2eca08f082704cc10063dbebd7612a8e82d729ac213d33493f368019898388bb9e06621c26b3fce8e4a87c9ceee6d457ba3a993da888133d09998afa3991b1815f5f55b8d912c1fee4e3d935699ce70de16a37fc3fc75ff6debe02ad53fe427b64b97efa6e9fdf7c4370c1e5f5cad99fc2206b28779b9cc4af380d242968a4a1c8839d815ca84df8cc2c44c3e504f624d960087701a35eadb447b73ab76fd80c7f3cdcd1edb501f983854a8972de355e6b0a4d2a93c67c9c04f435b4be177d03e06b60f71bf54f5f3fa07d82d07ef01b4f7971019e1c98d9cf6c003874016b74f0b2ea36e4ea2211fbcea6bb24b727dd13a9cd3b66c64186d39d6f0a5c611eb37b712978d0f3a8ca14ae1f7c12541c8abf14a0fc9aa287f98d52db8fc7136342fb03ec403875f1c137b0e17a78ae6d21123918d0f93826a334f887af1dada221de19842d10b71ee4de1786480f9ac7baadbcd962674bf53829505bdbebe5d4a777347a0870286fcc1b78aee84c3eef34953cebfb63fad7a71aed39057050860c5be1c1388d858f4c87ce493a7ca9c3a2d75da60809d295d99bf94ac84655aad863f527e758aec9cee3d4a2f22a765deb5b905c7d3c43c55f0618d4523729cd8c7e53b30fa4fc67b73eeb7c56aa5061ef665319d50663835187e466e72baecb1c5ef3fc0a4c29030b607f2b37193b10946309ccee71765b50a71f6b22189cb38fe65f334499a27902785679082b70724577a0148a6831f1c98d5c056132182bda6b1fb385a2b1cf7cb62827bcddfee0f3f16264b70567c423240a98307214b30c1e2f8327923c10ffaa925d8f77f6a3cb8a8354f42e9f467f2a13c70f16b0847be43039c2ca1abb6ff0cd28a2b300715e11dca1554f43fb415363591d1183bc07eececcc9da986c6de38c91916b8b944f5dd7c5e52bbb532d32baec866fbd956b16c0c1edfd04be0dfc6e274e48ba6d277155e8533fc95a0a4c73faa6a19e3fa4f1fc478a588a0379b402db521a22ea51fa7e9d20bed1db71d59402336febe698d8434ebe4725a324ea7dd1130807340db37bba8a3fd6657224087178888ef850b9b5cbc2699eb0c639b1aebf944b8476c4095be1508a2b7e2c043113ed9c9d0798071f2956b0e269576165d275da5c05b6f9868378e884c554bb8744cc7a9513ec8bfed4df8af973d01270e028c8270c1172837ae7cac2b35fa10a5b8b84ec4faedd29a90a153acf7f85e16c77c883a668fb9765035d1ec6c54874c6ad3aeeeba4598c7ce72a52a43858ee4ce42c65f58a54c33782f3319f03a6b578f0e2e62c77cdef68b030e440219eb919b85dc7041ad1adede96435af987ea1a082d48428f42f426a9e3d24f07b09d4feedf0edbbce2f7738fe02cf47901ebdcf662f509b53c46c57d5da2427e7b9cfa69685968ccad4c1a0b38dcd1e4627b1860da99914a90e89bf92cf669333ced0c479490d5eea524521d5db8f923916169002e474a6b65040bc11fe992922cf04827ff7c19420bcd19f485d2bde38abe0db4e049e4d1785dace49e6e95f632370c8bc0a5c02f3067bfdd367429b02f08179f5d3bff78457092b2628c4721793fc6baaeee1a6efebab1d5e6fb84393c5b6900ef035314d293621b011893212660a06d7b9d091a305de93babce97ef779fb684702dce265e2b8a60765811acb85c05a194bc0e121910a97e6959cb426ede0610c23d5aede6c9235de5a753e48dcf19205c3bae0fb9ec6c407b974440fa38cacb4c9ccd5b5b
\.


--
-- Data for Name: vaults; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.vaults (id, version, token_digest, phrase, positions, recovery_digest, access_box, passphrase_box, newest_bytes, old_bytes) FROM stdin;
f1f1ae40-e5a8-0e31-3039-80f43b8e5398	1	\\xdf85eb6d6f5175ed15eb289c869c64c7	\\x18296df9e06d48041d61493944604e3b352ad10cdd580720bcbf5e6b9380c620b2a94bbf7c7a86b8254618942fa136101d7eee5d99ea7a34eb75f317bc0108ed750c203c500dc64a4b171f361354454ce24791432e7036e5e0bcc9c1	\\x080a0f	\\xc929df166a8c4b15565d4d0b3305adfb	\\x0000000139bcd0b8603438a427bc280e42f57c778ca72f76e4c1573a9e6492a4628871070e2111e22753d060ac28e78bdf6dfe721c20050f661187980927ed92bb414efdfc45dccdd3626334509d803ffd130d4ad09b5b30e00c896dedf45f01d4079def693b1f9be5e42ace2e3217df015cd7649550402d18cbb9dd4602400bfc5c8e1babcaa5498442bd45d7000c7c9e6c4e4a834a948058b97952ce17d412261f564d87112cbf46af4f1ad114aff28ed5100c15527dcedd9a751eadd4006b49176980a3c7e49bb7dfdfbe12365534ddef74cc1bf5de976f7d9a8bc44c1030c45bf73458bd4e1840ee81d7e7a5273fa72aa77d2ca511c1de57252e4b0afb5b0d1541f358bc977579226a09d425a840bc6c5e3fd79ac8510903fe9991dc8584f76c0d34bd715da9428da2119791db8fe0dc807922a122ba5f7c3502553a15ff5b3501d72cca009c709931e302dbf2d28fd0f296acc77db470ccedda	\\x00000001a8ba6c7a961728a6154511253f43b888908a714bff33cea70c2261d59f9a1f1c3332a12ec3000f5a3dc34d2a30e85d049469950adfb016c869505a6b74cca8e187798dc56de7d8381f0fe522a885e2112cf07431659779443289ed71217c09ef882f5607c690479ada8a45e34f333f887cb84e63d458e34a6b077fa8f2affe5b8068480560b81918e0701746c41f8cb3288ab627de81bd3a542fc1f9c17762d3095d25c04cf8bade5da64564a01255f8567e22ec4b6a25a2e63c0e933d17443d7d8038ae0d351de96312756fa6d2ba702a784a76a91a8c417f194452aeaa220aaa74d61df22a9da6b424cef5aac376071e3fdc792cdd41d82823827f8fdbf254454a9af946364e689a9c499d8200cb6f7fa2396869a6e0d7194b625cc7d8e86d0f2befe849b6fbae3dd6ad49b94debc10316a5fb4008d1e446164433b0aa5ba1dab93b61e9de0ca9adf0b69a3407cfee7d75ed9cb17cb0af	1617	0
0730579e-2839-9a79-ac6f-528588b6806e	6	\\x1bfd5502570d018235ffe32b88f9818c	\\x384cbf7f6904b182c500dc96b785b0a8486ea2db69f0aca1740c117d0e877c559c65fe2a85b7e60554e3ae2117c87a7741c41644a2a268ac065ec4cd4bd29151df3f96dca7e9584c70738b3d9a8357cf16fd2622ff4fe4d899e5c52d	\\x01060c	\\x	\\x	\\x	3558	9246
\.


--
-- Data for Name: webhooks; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.webhooks (id, site_id, url, events, secret, warnings, created_at) FROM stdin;
01a2e1a4-5976-778b-893e-0b2798414990	01a2e1a4-4c87-76a3-84a6-f42336b36704	http://127.0.0.2:36811/hook	["account.disabled"]	\\x00000001fd00412ec80ef454c111340f78a18c83db114e9a632225e229a4b25879e6e9e18fc11afcbd88f0bac11e2863c2e43c3cfde378dbe898141e137bb091	[]	1799081974134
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
-- Name: accounts_by_site_id_typed_name; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX accounts_by_site_id_typed_name ON public.accounts USING btree (site_id, typed_name) WHERE (typed_name IS NOT NULL);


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

\unrestrict tvFZah9ct5qsfQ3ZhWlehHtqtooSQIEv44QxXLvnXdewmdQtyNpQAa535827cJl

