import { threadParts } from '../composer/lists';
import { TagsField } from './tags-field';

declare global {
	interface ForumBoot {
		tags: boolean;
	}
}

declare module '../composer/task' {
	interface Draft {
		/** As typed. */
		tags?: string;
	}
}

threadParts.add( 'tags', () => [
	{
		id: 'tags',
		order: 20,
		belowText: ( { draft, change } ) =>
			window.oforumBoot.tags && (
				<TagsField
					value={ draft.tags ?? '' }
					onChange={ ( tags ) => change( { tags } ) }
				/>
			),
		toDraft: ( { tags } ) => ( {
			tags: tags.map( ( { name } ) => name ).join( ', ' ),
		} ),
		toInput: ( { tags = '' } ) => ( { tags: [ tags ] } ),
	},
] );
