import { threadParts } from '../composer/lists';
import { SimilarThreads } from './similar-threads';

declare global {
	interface ForumBoot {
		similar: boolean;
	}
}

threadParts.add( 'search', () => [
	window.oforumBoot.similar && {
		id: 'similar-threads',
		belowTitle: ( { kind, draft } ) =>
			kind === 'thread' && <SimilarThreads title={ draft.title } />,
	},
] );
