//! The inside of a keyring file, and the rules for changing its slots. No I/O and no clock.

use std::cmp::Reverse;
use std::collections::HashSet;

use serde::{Deserialize, Serialize};
use uuid::Uuid;
use zeroize::Zeroizing;

use super::slot::{Label, Lineage, Slot, Unknown};
use super::text::{binary, printable};
use super::unlocker::{self, PublicKey, RetiredMaster, Unlocker};
use super::vault_link::VaultLink;
use super::{Broker, Descriptor, Enrolled, Error, KeyState, LoggedIn, Target};
use crate::protocol::time::Timestamp;
use crate::protocol::vault::VaultNumber;
use crate::protocol::{KeyringId, Origin, UserKey, base64url};

/// The plaintext is padded to a multiple of this, so the file's size says little about its labels.
const PADDING: usize = 1024;
/// How many removals are remembered. A forgotten one can be undone by a copy that still has the key.
pub(super) const REMOVALS: usize = 512;

/// What a keyring remembers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Kind {
    /// Remembers which slot serves which site and user, and keeps device tokens.
    Labelled,
    /// 99 slots that look alike, used or not. The slot's number is in the user's head.
    Blank,
}

impl Kind {
    pub(crate) fn last_slot(self) -> u16 {
        match self {
            Self::Labelled => Slot::LAST,
            Self::Blank => 99,
        }
    }
}

/// What a labelled keyring says about one slot.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Entry {
    /// The slot's number.
    pub slot: u16,
    /// The site.
    pub site_id: Uuid,
    /// The site's name when last seen, without control characters.
    pub site_name: String,
    /// The user name, in canonical form.
    pub user: String,
    /// The account at the site.
    pub account_id: Uuid,
    pub(crate) issued_at: Timestamp,
    pub(crate) last_login_at: Option<Timestamp>,
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Contents {
    pub(super) kind: Kind,
    #[serde(with = "binary")]
    pub(super) id: KeyringId,
    broker: Origin,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    broker_ca: Vec<String>,
    pub(super) slots: Vec<Slot>,
    /// The fingerprints of keys that a login has shown to be older than another, the latest first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) superseded: Vec<String>,
    /// The slots that a site has refused while the account had other keys, in the order of their last refusal.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) refused: Vec<Lineage>,
    /// The labelled slots that the owner has removed, the latest first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) removed: Vec<Lineage>,
    /// Version 2 always has these, and version 1 never.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) unlockers: Option<Vec<Unlocker>>,
    /// The unlockers that were removed, and a version 1 sheet that has ended.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) retired: Vec<PublicKey>,
    /// The latest first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) retired_masters: Vec<RetiredMaster>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) vault: Option<VaultLink>,
    #[serde(flatten)]
    pub(super) unknown: Unknown,
}

impl Contents {
    pub(super) fn new(kind: Kind, broker: &Broker) -> Self {
        let slots = match kind {
            Kind::Labelled => Vec::new(),
            Kind::Blank => (1..=kind.last_slot()).map(|n| Slot::new(n, UserKey::random(), None, None)).collect(),
        };
        let (id, origin) = (KeyringId::random(), broker.origin.clone());
        let mut contents = Self {
            kind,
            id,
            broker: origin,
            broker_ca: Vec::new(),
            slots,
            superseded: Vec::new(),
            refused: Vec::new(),
            removed: Vec::new(),
            unlockers: None,
            retired: Vec::new(),
            retired_masters: Vec::new(),
            vault: None,
            unknown: Unknown::default(),
        };
        contents.set_broker(broker);
        contents.remember(&[]);
        contents
    }

    pub(super) fn parse(plain: &[u8]) -> Result<Self, Error> {
        // The parser's own message may quote a secret, so only the place is reported.
        let mut contents: Self = serde_path_to_error::deserialize(&mut serde_json::Deserializer::from_slice(plain))
            .map_err(|cause| Error::malformed(format_args!("its contents are invalid at `{}`", cause.path())))?;
        let (mut seen, last) = (HashSet::new(), contents.kind.last_slot());
        for slot in &contents.slots {
            let fits =
                (1..=Slot::LAST).contains(&slot.number) && slot.label.is_some() == (contents.kind == Kind::Labelled);
            if !fits || !seen.insert(slot.number) {
                return Err(Error::malformed(format_args!(
                    "slot {} is repeated or does not fit its kind",
                    slot.number
                )));
            }
        }
        if contents.kind == Kind::Blank && !(1..=last).all(|number| seen.contains(&number)) {
            return Err(Error::malformed("a blank keyring must have 99 slots"));
        }
        if contents.is_version_2() {
            contents.check_unlockers()?;
        } else if contents.vault.as_ref().is_some_and(|link| link.recovery_key.is_none()) {
            return Err(Error::malformed("its `vault` has no `recovery_key`"));
        } else {
            // Version 1 counts as having retired nothing, whatever it says.
            (contents.retired, contents.retired_masters) = Default::default();
        }
        Ok(contents)
    }

    fn check_unlockers(&self) -> Result<(), Error> {
        unlocker::check(self.unlockers().iter().map(Unlocker::outline))?;
        let mut seen = HashSet::new();
        if !self.unlockers().iter().all(|it| seen.insert(it.public)) {
            return Err(Error::malformed("an unlocker is repeated"));
        }
        if self.vault.as_ref().is_none_or(|link| link.number.parse::<VaultNumber>().is_err()) {
            return Err(Error::malformed("a keyring with unlockers must have a vault number"));
        }
        Ok(())
    }

    pub(super) fn is_version_2(&self) -> bool {
        self.unlockers.is_some()
    }

    pub(super) fn unlockers(&self) -> &[Unlocker] {
        self.unlockers.as_deref().unwrap_or_default()
    }

    pub(super) fn to_bytes(&self) -> Result<Zeroizing<Vec<u8>>, Error> {
        // Room in advance, since a buffer that grows leaves unwiped copies.
        let mut plain = Zeroizing::new(Vec::with_capacity(131_072 + self.slots.len() * 1024));
        serde_json::to_writer(&mut *plain, self).map_err(Error::malformed)?;
        let padded = plain.len().next_multiple_of(PADDING);
        plain.resize(padded, b' ');
        Ok(plain)
    }

    pub(super) fn broker(&self) -> Broker {
        // An entry that does not decode stays, empty, so that it fails closed and not over to the system's trust.
        let authorities = self.broker_ca.iter().map(|text| base64url::decode(text).unwrap_or_default()).collect();
        Broker { origin: self.broker.clone(), authorities }
    }

    pub(super) fn set_broker(&mut self, broker: &Broker) {
        self.broker = broker.origin.clone();
        self.broker_ca = broker.authorities.iter().map(base64url::encode).collect();
    }

    pub(super) fn entries(&self) -> Vec<Entry> {
        let entry = |slot: &Slot| {
            slot.label.as_ref().map(|label| Entry {
                slot: slot.number,
                site_id: label.site_id,
                site_name: printable(&label.site_name),
                user: label.user.clone(),
                account_id: label.account_id,
                issued_at: label.issued_at,
                last_login_at: label.last_login_at,
            })
        };
        self.slots.iter().filter_map(entry).collect()
    }

    /// The slots that may hold the target's key, the likeliest first. A slot that is named brings its rivals.
    pub(super) fn candidates(&self, target: &Target) -> Result<Vec<Slot>, Error> {
        let chosen = self.chosen(target)?;
        let credential = self.slots.iter().find(|slot| Some(slot.number) == chosen).map(Slot::credential);
        let fits = |slot: &&Slot| {
            (chosen.is_none() || credential == Some(slot.credential()))
                && (self.kind == Kind::Blank || slot.serves(target))
        };
        let mut slots: Vec<Slot> = self.slots.iter().filter(fits).cloned().collect();
        slots.sort_by_key(|slot| {
            let last_used = slot.label.as_ref().map(|label| label.last_login_at.unwrap_or(label.issued_at));
            let refusal = self.refused.iter().position(|it| it.0 == slot.lineage);
            (refusal, Reverse((Some(slot.number) == chosen, last_used, !slot.is_rival(), slot.revision)))
        });
        Ok(slots)
    }

    /// Has a slot tried last from now on. The guard may allow one verdict at a time, and each login would
    /// otherwise spend it on the same dead key.
    pub(super) fn defer(&mut self, slot: &Slot) {
        self.refused.retain(|it| it.0 != slot.lineage);
        self.refused.push(Lineage(slot.lineage));
    }

    /// Drops these slots with their rivals, and has a merge drop them from other copies.
    pub(super) fn remove(&mut self, slots: &[Slot]) {
        let gone = slots.iter().filter(|slot| !slot.is_rival()).map(|slot| Lineage(slot.lineage));
        self.removed = gone.chain(self.removed.iter().copied()).take(REMOVALS).collect();
        self.slots.retain(|slot| slots.iter().all(|gone| gone.lineage != slot.credential()));
    }

    /// The slot that an enrolment will fill. In a labelled keyring it is always a free one.
    pub(super) fn place(&self, target: &Target) -> Result<u16, Error> {
        let taken: HashSet<u16> = self.slots.iter().map(|slot| slot.number).collect();
        match self.chosen(target)? {
            Some(number) if self.kind == Kind::Labelled && taken.contains(&number) => Err(Error::Unsuitable(format!(
                "slot {number} holds a key; choose another, or name none and a free one is used"
            ))),
            Some(number) => Ok(number),
            None => (1..=self.kind.last_slot())
                .find(|number| !taken.contains(number))
                .ok_or_else(|| Error::Unsuitable("the keyring is full; create another for new accounts".into())),
        }
    }

    /// Stores a new key at the slot that [`Self::place`] gave. A labelled keyring keeps the account's
    /// earlier key until this one is proved.
    pub(super) fn enrol(
        &mut self,
        number: u16,
        target: &Target,
        site: &Descriptor,
        new: Enrolled,
        now: Timestamp,
    ) -> Slot {
        let superseded = |slot: &&Slot| slot.number == number || slot.serves(target);
        let is_latest = |slot: &&Slot| !self.slots.iter().any(|other| other.replaces == slot.lineage);
        let replaces = self.slots.iter().filter(superseded).find(is_latest).map(|slot| slot.lineage);
        let label = (self.kind == Kind::Labelled).then(|| Label {
            site_id: target.site,
            site_name: site.name.clone(),
            user: target.user.as_str().to_owned(),
            account_id: new.account_id,
            issued_at: now,
            last_login_at: None,
            device: None,
            unknown: Unknown::default(),
        });
        let slot = Slot::new(number, new.key, replaces, label);
        let overwritten = self.slots.iter().find(|old| old.number == number).map(|old| old.lineage);
        self.slots.retain(|old| old.number != number && Some(old.credential()) != overwritten);
        self.slots.push(slot.clone());
        self.slots.sort_by_key(|slot| slot.number);
        slot
    }

    /// Records a checked login made with `used`. The login shows something only of the keys that were `known` before
    /// it was sent: any that another process has saved since may be newer.
    pub(super) fn record(
        &mut self,
        (used, known): (&Slot, &[Slot]),
        target: &Target,
        site_name: &str,
        login: &LoggedIn,
        now: Timestamp,
    ) -> Result<(), Error> {
        let credential = used.credential();
        let Some(slot) = self.slots.iter().find(|slot| slot.lineage == credential) else { return Ok(()) };
        let mut slots = self.slots.clone();
        // A handle has one credential at a time, so this proof shows that those it was enrolled over are dead.
        // It shows nothing of keys enrolled after it, which stay.
        let mut dead = slot.replaces;
        while let Some(index) =
            slots.iter().position(|old| old.lineage == dead && old.lineage != credential && old.serves(target))
        {
            dead = slots.remove(index).replaces;
        }
        let current = login.renewed_key.as_ref().or((login.key_state == KeyState::Current).then_some(&used.key));
        let revision = slot.revision.saturating_add(login.renewed_key.is_some().into());
        slots.extend(current.map(|key| Slot { key: key.clone(), revision, ..slot.clone() }.into_rival()));
        let is_older = |old: &&Slot| old.credential() == credential && current.is_some_and(|key| *key != old.key);
        self.settle(slots, &known.iter().filter(is_older).map(Slot::fingerprint).collect::<Vec<_>>())?;

        let is_proved = |slot: &&mut Slot| slot.credential() == credential && slot.key == *current.unwrap_or(&used.key);
        let Some(proved) = self.slots.iter_mut().find(is_proved) else { return Ok(()) };
        self.refused.retain(|it| it.0 != proved.lineage);
        let Some(label) = &mut proved.label else { return Ok(()) };
        site_name.clone_into(&mut label.site_name);
        label.last_login_at = Some(now);
        if login.renewed_key.is_some() {
            // The date never moves back, since an agent that knows no rivals merges by it.
            label.issued_at = label.issued_at.max(now);
        }
        if let Some(device) = &login.device {
            label.device = Some(device.expose().into());
        }
        Ok(())
    }

    fn chosen(&self, target: &Target) -> Result<Option<u16>, Error> {
        let last = self.kind.last_slot();
        match target.slot {
            None if self.kind == Kind::Blank => Err(Error::Unsuitable("a blank keyring needs a slot number".into())),
            // A merge can give a blank keyring slots past its last.
            Some(number) if !(1..=last).contains(&number) && self.slots.iter().all(|slot| slot.number != number) => {
                Err(Error::Unsuitable(format!("there is no slot {number}; slots run from 1 to {last}")))
            }
            chosen => Ok(chosen),
        }
    }
}
