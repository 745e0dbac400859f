# Halfkey with SoftHSM. docs/how-to/container.md says how to run it.
ARG NODE_IMAGE=docker.io/library/node:22-bookworm-slim
ARG RUST_IMAGE=docker.io/library/rust:1.95-bookworm
ARG RUNTIME_IMAGE=docker.io/library/debian:bookworm-slim

FROM ${NODE_IMAGE} AS node

FROM ${RUST_IMAGE} AS build
# The build script bundles the web pages.
COPY --from=node /usr/local/bin/node /usr/local/bin/node
COPY --from=node /usr/local/lib/node_modules/npm /usr/local/lib/node_modules/npm
RUN ln -s ../lib/node_modules/npm/bin/npm-cli.js /usr/local/bin/npm
WORKDIR /src
COPY . .
RUN cargo build --locked --release --bin halfkey

FROM ${RUNTIME_IMAGE}
RUN apt-get update \
    && apt-get install -y --no-install-recommends ca-certificates curl libsofthsm2 \
    && rm -rf /var/lib/apt/lists/* /var/cache/apt/archives/*.deb \
    && useradd --uid 10001 --user-group --home-dir /data --shell /usr/sbin/nologin halfkey \
    && install -d -o halfkey -g halfkey -m 700 /data
COPY --from=build /src/target/release/halfkey /usr/local/bin/halfkey
COPY container/entrypoint /usr/local/bin/entrypoint
COPY LICENSE-APACHE LICENSE-MIT /usr/share/doc/halfkey/
ENV HALFKEY_CONFIG=/data/halfkey.toml
USER 10001:10001
WORKDIR /data
VOLUME /data
EXPOSE 8400 8401 8402
HEALTHCHECK --interval=10s --timeout=5s --start-period=30s CMD ["entrypoint", "health"]
ENTRYPOINT ["entrypoint"]
CMD ["serve"]
