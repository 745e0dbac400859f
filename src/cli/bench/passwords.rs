//! Password logins from known devices, against bare Argon2id on every core.

use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Context, anyhow};
use argon2::{Algorithm, Argon2, Block, Params, Version};
use reqwest::Method;
use serde::de::IgnoredAny;
use serde_json::{Value, json};

use super::load::{Comparison, Load, ROUNDS, Timings};
use super::scratch::Scratch;
use super::users::{Challenged, Site};
use crate::cli::client::{ApiClient, field};
use crate::protocol::password::Recipe;

const PASSWORD: &str = "a benchmark's own password";
/// Enough to keep each core hashing while other logins wait for their commits.
const CALLERS_PER_CORE: u32 = 4;

pub(super) async fn compare(scratch: &Scratch, site: &Site, time: Duration) -> anyhow::Result<Comparison> {
    let cores = u32::try_from(std::thread::available_parallelism()?.get())?;
    let policy = format!("/v1/sites/{}/policy", site.id);
    scratch.admin.call(Method::PATCH, &policy, Some(json!({ "password_login": true }))).await?;
    let mut logins = Vec::new();
    for number in 0..cores * CALLERS_PER_CORE {
        logins.push(known_device(&site.api, &format!("user {number}")).await?);
    }
    let (api, logins) = (site.api.clone(), Arc::new(logins));
    let load = Load::new(cores * CALLERS_PER_CORE, move |caller| {
        let (api, login) = (api.clone(), logins.get(caller).cloned());
        async move { log_in(&api, login.context("there is no such user")?).await.map(|IgnoredAny| ()) }
    });
    let (mut real, mut bare) = (Timings::default(), Timings::default());
    for _ in 0..ROUNDS {
        hash_on_every_core(cores, time / ROUNDS, &mut bare).await?;
        load.run(time / ROUNDS, &mut real).await?;
    }
    Ok(Comparison::of(real, bare))
}

/// Makes an account, and returns its login with a device token, which spares it the human check.
async fn known_device(api: &ApiClient, name: &str) -> anyhow::Result<Value> {
    let account = api.post("/v1/password-accounts", json!({ "username": name, "password": PASSWORD })).await?;
    let grant = api.post(&format!("/v1/accounts/{}/device-grants", field(&account, "account_id")?), json!({})).await?;
    let login = |device: &str| json!({ "username": name, "password": PASSWORD, "device": device });
    let entered: Value = log_in(api, login(field(&grant, "grant")?)).await?;
    Ok(login(field(&entered, "device")?))
}

async fn log_in<T: serde::de::DeserializeOwned>(api: &ApiClient, mut login: Value) -> anyhow::Result<T> {
    let Challenged { challenge } = api.exchange("/v1/challenges", String::new()).await?;
    login.as_object_mut().context("a login is an object")?.insert("challenge".to_owned(), json!(challenge));
    api.exchange("/v1/password-logins", login.to_string()).await
}

/// Each thread keeps its memory from hash to hash, which is the fastest that the library goes.
async fn hash_on_every_core(cores: u32, time: Duration, into: &mut Timings) -> anyhow::Result<()> {
    let start = Instant::now();
    let hash = move || {
        let params = Params::new(Recipe::MEMORY_KIB, Recipe::PASSES, 1, None)?;
        let (mut memory, mut times) = (vec![Block::default(); params.block_count()], Vec::new());
        let argon2 = Argon2::new(Algorithm::Argon2id, Version::V0x13, params);
        while times.is_empty() || start.elapsed() < time {
            let began = Instant::now();
            argon2.hash_password_into_with_memory(PASSWORD.as_bytes(), &[0; 16], &mut [0; 32], &mut memory)?;
            times.push(began.elapsed());
        }
        Ok::<_, argon2::Error>(times)
    };
    let threads: Vec<_> = (0..cores).map(|_| tokio::task::spawn_blocking(hash)).collect();
    for thread in threads {
        into.calls.extend(thread.await?.map_err(|cause| anyhow!("Argon2id failed: {cause}"))?);
    }
    into.elapsed += start.elapsed();
    Ok(())
}
