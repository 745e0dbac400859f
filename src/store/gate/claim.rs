//! Admitting a batch of guesses, in the order in which they came.

use std::collections::HashSet;

use sea_orm::sea_query::{ExprTrait, OnConflict};
use sea_orm::{ColumnTrait, EntityTrait, IntoActiveModel, QueryFilter};

use super::counters::Counters;
use super::jobs::{Claim, Claimed, TURN_LENGTH};
use crate::protocol::challenge::OneTime;
use crate::protocol::guard::Hold;
use crate::store::Tx;
use crate::store::error::Result;
use crate::store::records::guard::{SpentRow, TurnRow, spent, turns};

pub(super) async fn run(tx: &Tx, claims: &[Claim]) -> Result<Vec<Claimed>> {
    if claims.is_empty() {
        return Ok(Vec::new());
    }
    let keys: Vec<_> = claims.iter().map(|claim| claim.key).collect();
    let addresses: Vec<_> = claims.iter().filter_map(|claim| claim.address).collect();
    let same_key = turns::Column::Key.is_in(keys.iter().map(Vec::from));
    let same_address = turns::Column::Address.is_in(addresses.iter().map(Vec::from));
    let rivals = if addresses.is_empty() { same_key } else { same_key.or(same_address) };
    let mut taken = turns::Entity::find().filter(rivals).all(tx.connection()).await?;
    let counters = Counters::read(tx, [keys, addresses].concat()).await?;

    let mut admissions = Vec::with_capacity(claims.len());
    for claim in claims {
        let admission = admit(claim, &taken, &counters);
        if admission.is_ok() {
            taken.push(turn(claim));
        }
        admissions.push(admission);
    }
    spend(tx, claims, &mut admissions).await?;

    let admitted = claims.iter().zip(&admissions).filter(|(_, admission)| admission.is_ok());
    let rows: Vec<_> = admitted.map(|(claim, _)| turn(claim).into_active_model()).collect();
    if !rows.is_empty() {
        let mut take_over = OnConflict::column(turns::Column::Key);
        take_over.update_columns([turns::Column::Holder, turns::Column::Address, turns::Column::ExpiresAt]);
        turns::Entity::insert_many(rows).on_conflict(take_over).exec_without_returning(tx.connection()).await?;
    }
    Ok(admissions)
}

fn turn(claim: &Claim) -> TurnRow {
    let address = claim.address.map(Vec::from);
    TurnRow { key: claim.key.into(), holder: claim.id, address, expires_at: claim.now + TURN_LENGTH }
}

fn admit(claim: &Claim, taken: &[TurnRow], counters: &Counters) -> Claimed {
    let held = || taken.iter().filter(|turn| turn.is_held(TURN_LENGTH, claim.now));
    if held().any(|turn| turn.key == claim.key) {
        return Err(Hold::Busy);
    }
    if let Some(address) = &claim.address {
        let pending = held().filter(|turn| turn.address.as_deref() == Some(address)).count();
        let pending = u32::try_from(pending).unwrap_or(u32::MAX);
        claim.settings.admit_address(counters.get(address, claim.now), pending, claim.now)?;
    }
    let counter = counters.get(&claim.key, claim.now);
    claim.settings.admit(claim.lane, counter, claim.now).map(|()| counter)
}

/// Spends the challenges of the admitted claims, and turns back each whose challenge is spent. No other
/// transaction can be spending them, and if one were, the primary key would fail this one.
async fn spend(tx: &Tx, claims: &[Claim], admissions: &mut [Claimed]) -> Result<()> {
    let ids: Vec<_> = claims.iter().filter_map(|claim| claim.spend.map(OneTime::to_bytes)).collect();
    if ids.is_empty() {
        return Ok(());
    }
    let rows = spent::Entity::find().filter(spent::Column::Id.is_in(ids)).all(tx.connection()).await?;
    let (mut used, mut newly): (HashSet<_>, _) = (rows.into_iter().map(|row| row.id).collect(), Vec::new());
    for (claim, admission) in claims.iter().zip(admissions) {
        let Some(id) = claim.spend.map(OneTime::to_bytes) else { continue };
        match admission {
            // Nobody is sent off to do work for a challenge that could not be used afterwards.
            Ok(_) | Err(Hold::Work(_)) if used.contains(&id) => *admission = Err(Hold::Spent),
            Ok(_) => {
                used.insert(id.clone());
                newly.push(SpentRow { id });
            }
            Err(_) => {}
        }
    }
    tx.insert_rows(&newly).await
}
