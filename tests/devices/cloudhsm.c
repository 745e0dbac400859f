/* A PKCS#11 module that puts CloudHSM's documented rules in front of SoftHSM.
 *
 * Always: the PIN is user:password; sessions are read-write; no key is public or derived by encryption;
 * keys are extractable unless the template says otherwise; OAEP takes SHA-256; each thread's eleventh
 * call is throttled; and a new key is unusable for 20 ms. It also obeys the word in FAULT_FILE:
 *
 *   removed    calls fail with CKR_DEVICE_REMOVED
 *   hang       calls wait until the word changes
 *   stuck      calls that begin now never return
 *   throttled  every call is throttled
 *   late       a new key is unusable for 1.5 s
 *   stubborn   the first object that is to be destroyed from now on cannot be
 *   twin       the next AES key is made, but reported as a failure
 *
 * Compile with SOFTHSM and FAULT_FILE defined as paths. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <fcntl.h>
#include <p11-kit/pkcs11.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/sendfile.h>
#include <time.h>
#include <unistd.h>

/* From libcrypto, whose headers need not be installed. */
const void *EVP_sha256(void);
int RSA_padding_check_PKCS1_OAEP_mgf1(unsigned char *to, int to_size, const unsigned char *from, int from_size,
                                      int modulus_size, const unsigned char *label, int label_size, const void *hash,
                                      const void *mask_hash);

#define TRY(call) do { CK_RV rv = (call); if (rv != CKR_OK) return rv; } while (0)
enum { MAX_ATTRIBUTES = 32, RSA_BYTES = 256 };

static CK_FUNCTION_LIST *inner, outer;
/* The broker makes one key at a time. */
static _Atomic CK_OBJECT_HANDLE newest;
static _Atomic long replicated_at;
static _Thread_local unsigned calls;
static _Thread_local bool is_unpadding;

static bool fault_is(const char *word) {
    char found[16] = {0};
    int file = open(FAULT_FILE, O_RDONLY);
    bool has_word = read(file, found, sizeof found - 1) > 0;
    close(file);
    return has_word && strcmp(found, word) == 0;
}

static long milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static CK_RV reach(void) {
    if (fault_is("stuck")) for (;;) pause();
    while (fault_is("hang")) usleep(20000);
    return fault_is("removed") ? CKR_DEVICE_REMOVED : CKR_OK;
}

static CK_RV admit(void) {
    TRY(reach());
    return ++calls % 11 == 0 || fault_is("throttled") ? CKR_FUNCTION_FAILED : CKR_OK;
}

static CK_RV use(CK_OBJECT_HANDLE key) {
    TRY(admit());
    return key == newest && milliseconds() < replicated_at ? CKR_FUNCTION_FAILED : CKR_OK;
}

static CK_RV replicate(CK_OBJECT_HANDLE key) {
    replicated_at = milliseconds() + (fault_is("late") ? 1500 : 20);
    newest = key;
    return CKR_OK;
}

/* Checks a template, and copies it with CloudHSM's default for a key that has a secret. */
static CK_RV complete(CK_ATTRIBUTE *given, CK_ULONG *count, CK_ATTRIBUTE *copy, bool has_secret) {
    static CK_BBOOL yes = CK_TRUE;
    bool needs_default = has_secret;
    if (*count >= MAX_ATTRIBUTES) return CKR_ARGUMENTS_BAD;
    for (CK_ULONG i = 0; i < *count; i++) {
        copy[i] = given[i];
        if (given[i].type == CKA_PRIVATE && !*(CK_BBOOL *)given[i].pValue) return CKR_ATTRIBUTE_VALUE_INVALID;
        if (given[i].type == CKA_EXTRACTABLE) needs_default = false;
    }
    if (needs_default) copy[(*count)++] = (CK_ATTRIBUTE){CKA_EXTRACTABLE, &yes, sizeof yes};
    return CKR_OK;
}

static CK_RV initialize(void *arguments) {
    TRY(reach());
    return inner->C_Initialize(arguments);
}

static CK_RV open_session(CK_SLOT_ID slot, CK_FLAGS flags, void *context, CK_NOTIFY notify, CK_SESSION_HANDLE *out) {
    TRY(reach());
    return flags & CKF_RW_SESSION ? inner->C_OpenSession(slot, flags, context, notify, out) : CKR_FUNCTION_FAILED;
}

static CK_RV login(CK_SESSION_HANDLE session, CK_USER_TYPE user, CK_BYTE *pin, CK_ULONG size) {
    TRY(reach());
    CK_BYTE *colon = memchr(pin, ':', size);
    return colon ? inner->C_Login(session, user, colon + 1, size - (colon + 1 - pin)) : CKR_PIN_INCORRECT;
}

static CK_RV generate_key(CK_SESSION_HANDLE session, CK_MECHANISM *mechanism, CK_ATTRIBUTE *given, CK_ULONG count,
                          CK_OBJECT_HANDLE *key) {
    CK_ATTRIBUTE copy[MAX_ATTRIBUTES];
    TRY(admit());
    TRY(complete(given, &count, copy, true));
    TRY(inner->C_GenerateKey(session, mechanism, copy, count, key));
    static _Atomic bool has_twin;
    if (fault_is("twin") && !atomic_exchange(&has_twin, true)) return CKR_FUNCTION_FAILED;
    return replicate(*key);
}

static CK_RV generate_pair(CK_SESSION_HANDLE session, CK_MECHANISM *mechanism, CK_ATTRIBUTE *public,
                           CK_ULONG public_count, CK_ATTRIBUTE *private, CK_ULONG private_count,
                           CK_OBJECT_HANDLE *public_key, CK_OBJECT_HANDLE *private_key) {
    CK_ATTRIBUTE public_copy[MAX_ATTRIBUTES], private_copy[MAX_ATTRIBUTES];
    TRY(admit());
    TRY(complete(public, &public_count, public_copy, false));
    TRY(complete(private, &private_count, private_copy, true));
    TRY(inner->C_GenerateKeyPair(session, mechanism, public_copy, public_count, private_copy, private_count, public_key,
                                 private_key));
    return replicate(*private_key);
}

static CK_RV derive_key(CK_SESSION_HANDLE session, CK_MECHANISM *mechanism, CK_OBJECT_HANDLE base, CK_ATTRIBUTE *given,
                        CK_ULONG count, CK_OBJECT_HANDLE *key) {
    if (mechanism->mechanism == CKM_AES_CBC_ENCRYPT_DATA) return CKR_MECHANISM_INVALID;
    return inner->C_DeriveKey(session, mechanism, base, given, count, key);
}

static CK_RV find_init(CK_SESSION_HANDLE session, CK_ATTRIBUTE *wanted, CK_ULONG count) {
    TRY(admit());
    return inner->C_FindObjectsInit(session, wanted, count);
}

static CK_RV destroy(CK_SESSION_HANDLE session, CK_OBJECT_HANDLE object) {
    static CK_OBJECT_HANDLE stubborn;
    TRY(admit());
    if (fault_is("stubborn") && (stubborn = stubborn ? stubborn : object) == object) return CKR_ACTION_PROHIBITED;
    return inner->C_DestroyObject(session, object);
}

static CK_RV generate_random(CK_SESSION_HANDLE session, CK_BYTE *out, CK_ULONG size) {
    TRY(admit());
    return inner->C_GenerateRandom(session, out, size);
}

static CK_RV encrypt_init(CK_SESSION_HANDLE session, CK_MECHANISM *mechanism, CK_OBJECT_HANDLE key) {
    TRY(use(key));
    return inner->C_EncryptInit(session, mechanism, key);
}

static CK_RV sign_init(CK_SESSION_HANDLE session, CK_MECHANISM *mechanism, CK_OBJECT_HANDLE key) {
    TRY(use(key));
    return inner->C_SignInit(session, mechanism, key);
}

/* SoftHSM's OAEP has only SHA-1, so for SHA-256 it decrypts raw and libcrypto removes the padding. */
static CK_RV decrypt_init(CK_SESSION_HANDLE session, CK_MECHANISM *mechanism, CK_OBJECT_HANDLE key) {
    CK_MECHANISM raw = {CKM_RSA_X_509, NULL, 0};
    CK_RSA_PKCS_OAEP_PARAMS *oaep = mechanism->pParameter;
    TRY(use(key));
    is_unpadding = mechanism->mechanism == CKM_RSA_PKCS_OAEP && oaep->hashAlg == CKM_SHA256;
    return inner->C_DecryptInit(session, is_unpadding ? &raw : mechanism, key);
}

static CK_RV decrypt(CK_SESSION_HANDLE session, CK_BYTE *in, CK_ULONG in_size, CK_BYTE *out, CK_ULONG *out_size) {
    if (!is_unpadding || !out) return inner->C_Decrypt(session, in, in_size, out, out_size);
    CK_BYTE padded[RSA_BYTES];
    CK_ULONG padded_size = sizeof padded;
    if (inner->C_Decrypt(session, in, in_size, padded, &padded_size) != CKR_OK) return CKR_ENCRYPTED_DATA_INVALID;
    int size = RSA_padding_check_PKCS1_OAEP_mgf1(out, *out_size, padded, padded_size, RSA_BYTES, NULL, 0, EVP_sha256(),
                                                 EVP_sha256());
    if (size < 0) return CKR_ENCRYPTED_DATA_INVALID;
    *out_size = size;
    return CKR_OK;
}

/* Each copy of this module gets a SoftHSM of its own, as each copy of a vendor's module has its own state. */
static void *load_softhsm(void) {
    char path[] = FAULT_FILE ".XXXXXX";
    int original = open(SOFTHSM, O_RDONLY), copy = mkstemp(path);
    while (sendfile(copy, original, NULL, 1 << 24) > 0) {}
    close(original);
    close(copy);
    return dlopen(path, RTLD_NOW);
}

CK_RV C_GetFunctionList(CK_FUNCTION_LIST **list) {
    if (!inner) {
        void *softhsm = load_softhsm();
        if (!softhsm) return CKR_GENERAL_ERROR;
        TRY(((CK_C_GetFunctionList)dlsym(softhsm, "C_GetFunctionList"))(&inner));
        outer = *inner;
        outer.C_Initialize = initialize;
        outer.C_OpenSession = open_session;
        outer.C_Login = login;
        outer.C_GenerateKey = generate_key;
        outer.C_GenerateKeyPair = generate_pair;
        outer.C_DeriveKey = derive_key;
        outer.C_FindObjectsInit = find_init;
        outer.C_DestroyObject = destroy;
        outer.C_GenerateRandom = generate_random;
        outer.C_EncryptInit = encrypt_init;
        outer.C_SignInit = sign_init;
        outer.C_DecryptInit = decrypt_init;
        outer.C_Decrypt = decrypt;
    }
    *list = &outer;
    return CKR_OK;
}
