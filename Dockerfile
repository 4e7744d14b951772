FROM node:22-bookworm AS build
RUN apt-get update && apt-get install --yes --no-install-recommends maven openjdk-17-jdk-headless
WORKDIR /source
COPY . .
RUN mvn --batch-mode --quiet package -DskipTests

FROM debian:bookworm-slim
RUN apt-get update \
 && apt-get install --yes --no-install-recommends curl openjdk-17-jre-headless python3-numpy python3-pandas tini tzdata \
 && rm -rf /var/lib/apt/lists/* \
 && useradd --uid 10001 --create-home drivetree \
 && install --directory --owner drivetree --mode 700 /data /backups
COPY --from=build /source/target/drivetree.jar /opt/drivetree.jar
USER 10001
ENV LC_ALL=C.UTF-8 XDG_DATA_HOME=/data
WORKDIR /backups
VOLUME /data
EXPOSE 8080
# tini reaps the Python workers that are killed at their time limit.
ENTRYPOINT ["tini", "--", "java", "-XX:MaxRAMPercentage=50", "-jar", "/opt/drivetree.jar"]
CMD ["serve", "--host", "0.0.0.0"]
