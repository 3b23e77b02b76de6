import { plugin } from '#contract';
import { access, credentials } from './access';
import * as declarations from './declarations';

export const contract = plugin( {
	slug: 'oforum',
	name: 'OForum',
	prefix: 'of',
	restNamespace: 'oforum/v1',
	gate: 'Access\\Gate',
	handlerArguments: {
		viewer: 'Access\\Viewer::current',
		caller_id: 'Access\\Gate::caller_id',
	},
	access,
	credentials,
	bundles: {
		admin: 'admin-ui/oforum/main.tsx',
		forum: 'plugins/oforum/frontend/loader.ts',
		blocks: 'plugins/oforum/frontend/blocks/index.ts',
	},
	declarations,
} );
