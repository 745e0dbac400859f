//! Running a request's work to its end, whether or not the client waits for it.

use std::pin::Pin;
use std::task::{Context, Poll, ready};

/// Hanging up must cancel nothing: a guess would go uncounted, or a key be left half made. If this future
/// is dropped unfinished, the work therefore goes on in a task of its own. A client that waits pays for no task.
pub(super) struct Uncancellable<F: Future<Output: Send> + Send + 'static>(Option<Pin<Box<F>>>);

impl<F: Future<Output: Send> + Send + 'static> Uncancellable<F> {
    pub(super) fn new(work: F) -> Self {
        Self(Some(Box::pin(work)))
    }
}

impl<F: Future<Output: Send> + Send + 'static> Future for Uncancellable<F> {
    type Output = F::Output;

    fn poll(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<F::Output> {
        let Some(work) = &mut self.0 else { return Poll::Pending };
        let output = ready!(work.as_mut().poll(context));
        self.0 = None;
        Poll::Ready(output)
    }
}

impl<F: Future<Output: Send> + Send + 'static> Drop for Uncancellable<F> {
    fn drop(&mut self) {
        if let (Some(work), Ok(runtime)) = (self.0.take(), tokio::runtime::Handle::try_current()) {
            runtime.spawn(work);
        }
    }
}

#[cfg(test)]
mod tests {
    use futures_util::FutureExt;
    use tokio::sync::oneshot;

    use super::*;

    #[tokio::test]
    async fn work_that_is_dropped_half_way_still_ends() {
        let ((give, input), (output, take)) = (oneshot::channel::<u8>(), oneshot::channel());
        let work = Uncancellable::new(async move { output.send(input.await.unwrap() + 1) });
        assert!(work.now_or_never().is_none());
        give.send(1).unwrap();
        assert_eq!(take.await, Ok(2));
    }
}
