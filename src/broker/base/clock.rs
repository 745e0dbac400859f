//! The time as the features see it. Apart from this, the broker reads the wall clock only to make UUIDv7 ids.

#[cfg(test)]
use std::sync::{Arc, Mutex};

use crate::protocol::time::Timestamp;

/// Rules about expiry go by this clock. Time-outs and pauses go by the runtime's, which is never set back.
#[derive(Clone, Debug)]
pub(crate) struct Clock {
    #[cfg(test)]
    stopped_at: Option<Arc<Mutex<Timestamp>>>,
}

impl Clock {
    pub(crate) const SYSTEM: Self = Self {
        #[cfg(test)]
        stopped_at: None,
    };

    pub(crate) fn now(&self) -> Timestamp {
        #[cfg(test)]
        if let Some(time) = &self.stopped_at {
            return *time.lock().unwrap();
        }
        crate::clock::now()
    }
}

#[cfg(test)]
impl Clock {
    /// A clock that stands at a whole second until a test moves it. Its clones move with it.
    pub(crate) fn stopped() -> Self {
        Self { stopped_at: Some(Arc::new(Mutex::new(Timestamp::from_seconds(crate::clock::now().seconds())))) }
    }

    pub(crate) fn advance(&self, by: std::time::Duration) {
        let mut time = self.stopped_at.as_ref().unwrap().lock().unwrap();
        *time = *time + by;
    }
}
