//! Other systems' users, by the batch routes, the file route and `halfkey import`.

mod batches;
mod exports;
mod profiles;
mod repeats;
pub mod steps;
mod stops;
mod uploads;
