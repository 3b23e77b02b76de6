import { __ } from '@wordpress/i18n';
import { Icon } from '@wordpress/icons';
import { smile } from '../composer/icons';
import {
	completers,
	composerParts,
	type Composing,
	type Suggestion,
} from '../composer/lists';
import { closePopover, openPopover } from '../overlay/popover';

const MOST_SUGGESTED = 6;

/** The list of emoji is large, and loads when it is first wanted. */
async function suggest( word: string ): Promise< Suggestion[] > {
	const { findEmoji } = await import( './search' );

	return findEmoji( word )
		.slice( 0, MOST_SUGGESTED )
		.map( ( { emoji, names } ) => ( {
			name: emoji,
			hint: `:${ names[ 0 ] }:`,
			text: emoji,
		} ) );
}

function EmojiButton( { composing }: { composing: Composing } ) {
	const label = __( 'Emoji', 'oforum' );

	async function toggle( anchor: HTMLElement ) {
		if ( anchor.ariaExpanded === 'true' ) {
			closePopover();
			return;
		}
		const { Picker } = await import( './picker' );
		openPopover( <Picker anchor={ anchor } onPick={ composing.insert } /> );
	}

	return (
		<button
			type="button"
			className="of-tool"
			aria-label={ label }
			title={ label }
			aria-haspopup="dialog"
			onClick={ ( { currentTarget } ) =>
				toggle( currentTarget ).catch( composing.showError )
			}
		>
			<Icon icon={ smile } size={ 22 } />
		</button>
	);
}

composerParts.add( 'emoji', () => [
	{ id: 'emoji', order: 5, Part: EmojiButton },
] );

// Only after a space, so that neither 10:30 nor a::b asks for one. `:D` and `:p` are too short.
completers.add( 'emoji', () => [
	{
		id: 'emoji',
		label: __( 'Emoji', 'oforum' ),
		pattern: /(?<![^\s(]):([a-z][a-z\d_-]{1,40}|[+-]1|100):?$/,
		suggest,
	},
] );
