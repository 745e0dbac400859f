//! Whether this node could serve a login now, and what its operator should see to soon.

use super::rates::work_for;
use super::{Broker, Code, Error, Result};
use crate::disk::Space;
use crate::fair::Party;

impl Broker {
    /// The disks of the SQLite file and of the keys' files.
    pub(crate) async fn disks(&self) -> Vec<Space> {
        let folders = self.folders.clone();
        let measure = move || folders.iter().filter_map(|folder| Space::of(folder).ok()).collect();
        tokio::task::spawn_blocking(measure).await.unwrap_or_default()
    }

    /// Returns the warnings. Whatever all nodes share and only some tenants feel is a warning, as is mere load:
    /// a failure would take every node out of the balancer at once. Anybody may ask, so no answer names a path.
    pub(crate) async fn check_ready(&self) -> Result<Vec<String>> {
        work_for(Party::Health)?;
        let disks = self.disks().await;
        if disks.iter().any(|space| space.is_full) {
            return Err(Code::StoreUnavailable.because("A disk of this node is full. Run `halfkey doctor` there."));
        }
        let unless_busy = |error: Error| if error.code == Code::Overloaded { Ok(()) } else { Err(error) };
        let unwritable = "The database cannot be reached or written. Run `halfkey doctor` on this node.";
        let pinged = self.store.ping().await.map_err(Error::from).or_else(unless_busy);
        pinged.map_err(|error| error.code.because(unwritable))?;
        self.check_hsm().await.or_else(unless_busy)?;

        let mut warnings = Vec::new();
        if disks.iter().any(Space::is_low) {
            warnings.push("a disk is nearly full".to_owned());
        }
        if let faulty @ 1.. = self.faulty_keys() {
            warnings.push(format!("{faulty} key(s) are damaged or missing"));
        }
        Ok(warnings)
    }
}
