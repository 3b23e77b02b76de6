/** The parts of the admin kit that have no styles and no WordPress components, so they serve the forum pages too. */
import { routes, type Api } from '#oforum';
import { createApi } from '../../../admin-ui/kit/api/hooks';

export { queryClient } from '../../../admin-ui/kit/api/hooks';
export { useForm, type FormState } from '../../../admin-ui/kit/form/use-form';
export { useSettled } from '../../../admin-ui/kit/form/use-settled';
export { Time } from '../../../admin-ui/kit/parts/time';
export { useUrlParam } from '../../../admin-ui/kit/shell/location';

export const { change, usePage, useRoute } = createApi< Api >( routes );

export type Output< Name extends keyof Api > = Api[ Name ][ 'output' ];
export type Input< Name extends keyof Api > = Api[ Name ][ 'input' ];
export type Member = Output< 'getThread' >[ 'author' ];
