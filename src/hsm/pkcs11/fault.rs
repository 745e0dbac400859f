//! What a module's return codes mean to the broker.

use cryptoki::context::Function;
use cryptoki::error::{Error, RvError};

use crate::hsm::HsmError;

pub(super) fn code(error: &Error) -> Option<RvError> {
    match error {
        Error::Pkcs11(code, _) => Some(*code),
        _ => None,
    }
}

/// The call and its code. cryptoki's own text is a paragraph of the standard.
pub(super) fn describe(error: &Error) -> String {
    match error {
        Error::Pkcs11(code, function) => format!("C_{function:?} returned {code:?}"),
        other => other.to_string(),
    }
}

pub(super) fn unavailable(error: Error) -> HsmError {
    HsmError::Unavailable(describe(&error))
}

/// Whether only a new connection can help.
pub(super) fn is_lost(error: &Error) -> bool {
    use RvError::*;
    matches!(
        code(error),
        Some(
            CryptokiNotInitialized
                | DeviceError
                | DeviceRemoved
                | OperationActive
                | SessionClosed
                | SessionHandleInvalid
                | SlotIdInvalid
                | TokenNotPresent
                | TokenNotRecognized
                | UserNotLoggedIn
        )
    )
}

pub(super) fn is_pin_rejected(error: &Error) -> bool {
    use RvError::*;
    // Yubico's module says `ArgumentsBad` of a malformed PIN, and `ObjectHandleInvalid` of an unknown key's id.
    matches!(
        code(error),
        Some(ArgumentsBad | ObjectHandleInvalid | PinExpired | PinIncorrect | PinInvalid | PinLenRange | PinLocked)
    )
}

pub(super) fn is_object_gone(error: &Error) -> bool {
    matches!(code(error), Some(RvError::ObjectHandleInvalid | RvError::KeyHandleInvalid))
}

/// What SoftHSM says of an object whose file is damaged.
pub(super) fn is_unreadable(error: &Error) -> bool {
    matches!(code(error), Some(RvError::GeneralError | RvError::AttributeValueInvalid))
}

/// Whether a decryption failed for a reason that no ciphertext can bring about.
pub(super) fn is_regardless_of_data(error: &Error) -> bool {
    use RvError::*;
    match error {
        Error::Pkcs11(_, Function::DecryptInit) => true,
        Error::Pkcs11(FunctionNotSupported | KeyFunctionNotPermitted | UnwrappingKeyHandleInvalid, _) => true,
        // A YubiHSM whose key, or authentication key, lacks the capability.
        Error::Pkcs11(FunctionRejected, _) => true,
        Error::Pkcs11(MechanismInvalid | MechanismParamInvalid, Function::UnwrapKey) => true,
        // Some tokens say this of bad padding.
        Error::Pkcs11(DeviceError, _) => false,
        _ => is_lost(error),
    }
}
