import { plugin } from '#contract';
import { access, credentials } from './access';
import * as declarations from './declarations';

export const contract = plugin( {
	slug: 'omobile',
	name: 'OMobile',
	prefix: 'omobile',
	restNamespace: 'omobile/v1',
	gate: 'Access\\Gate',
	audit: 'Audit\\Change::made',
	access,
	credentials,
	bundles: { admin: 'admin-ui/omobile/main.tsx' },
	declarations,
} );
