FROM node:24-slim AS build
WORKDIR /project
COPY package*.json ./
COPY vendor vendor
# No dependency needs its install script on this Node. Drop the flag if you add one that does.
RUN npm ci --ignore-scripts
COPY . .
RUN npm run build

FROM node:24-slim
WORKDIR /app
COPY --from=build /project/build .
USER node
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT || 3000}/healthz`).then((reply) => process.exit(reply.ok ? 0 : 1))"]
CMD ["node", "server.js"]
