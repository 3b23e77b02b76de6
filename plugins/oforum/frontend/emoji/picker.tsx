import { __ } from '@wordpress/i18n';
import { useEffect, useState, type KeyboardEvent } from 'react';
import { closePopover, usePopover } from '../overlay/popover';
import './picker.css';
import { findEmoji, gemoji } from './search';

const COLUMNS = 8;
const MOST_FOUND = 160;
const LIST_ID = 'of-emoji';

/** By gemoji's name for each. */
const groups = (): Record< string, [ sample: string, label: string ] > => ( {
	'Smileys & Emotion': [ '😀', __( 'Smileys', 'oforum' ) ],
	'People & Body': [ '👋', __( 'People', 'oforum' ) ],
	'Animals & Nature': [ '🐻', __( 'Nature', 'oforum' ) ],
	'Food & Drink': [ '🍎', __( 'Food and drink', 'oforum' ) ],
	'Travel & Places': [ '🚗', __( 'Places', 'oforum' ) ],
	Activities: [ '⚽', __( 'Activities', 'oforum' ) ],
	Objects: [ '💡', __( 'Objects', 'oforum' ) ],
	Symbols: [ '✅', __( 'Symbols', 'oforum' ) ],
	Flags: [ '🏁', __( 'Flags', 'oforum' ) ],
} );

/** The focus stays in the search field, whose arrow keys move through the emoji. */
export function Picker( {
	anchor,
	onPick,
}: {
	anchor: HTMLElement;
	onPick: ( emoji: string ) => void;
} ) {
	const element = usePopover( anchor );
	const [ typed, setTyped ] = useState( '' );
	const [ group, setGroup ] = useState( Object.keys( groups() )[ 0 ] );
	const [ active, setActive ] = useState( 0 );
	const shown = typed.trim()
		? findEmoji( typed ).slice( 0, MOST_FOUND )
		: gemoji.filter( ( { category } ) => category === group );
	const searchLabel = __( 'Search emoji, in English', 'oforum' );

	useEffect(
		() =>
			element.current
				?.querySelector( 'input' )
				?.focus( { preventScroll: true } ),
		[ element, group ]
	);
	useEffect( () => {
		element.current
			?.querySelector( '[aria-selected=true]' )
			?.scrollIntoView( { block: 'nearest' } );
	}, [ element, active, group ] );

	function pick( emoji: string ) {
		closePopover();
		onPick( emoji );
	}
	function onFieldKey( event: KeyboardEvent ) {
		const forward = document.dir === 'rtl' ? -1 : 1;
		const step = {
			ArrowDown: COLUMNS,
			ArrowUp: -COLUMNS,
			ArrowRight: forward,
			ArrowLeft: -forward,
		}[ event.key ];
		if ( step && shown[ active + step ] ) {
			event.preventDefault();
			setActive( active + step );
		} else if (
			event.key === 'Enter' &&
			shown[ active ] &&
			! event.nativeEvent.isComposing
		) {
			event.preventDefault();
			pick( shown[ active ].emoji );
		}
	}

	return (
		// eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- Escape, from any control inside.
		<div
			ref={ element }
			className="of-popover of-emoji"
			role="dialog"
			aria-label={ __( 'Emoji', 'oforum' ) }
			onKeyDown={ ( { key } ) => {
				if ( key === 'Escape' ) {
					closePopover();
					anchor.focus();
				}
			} }
		>
			<input
				className="of-input"
				type="text"
				role="combobox"
				aria-expanded={ shown.length > 0 }
				aria-controls={ LIST_ID }
				aria-activedescendant={
					shown.length ? `${ LIST_ID }-${ active }` : undefined
				}
				aria-label={ searchLabel }
				placeholder={ searchLabel }
				value={ typed }
				onChange={ ( { target } ) => {
					setTyped( target.value );
					setActive( 0 );
				} }
				onKeyDown={ onFieldKey }
			/>
			<div className="of-emoji__groups">
				{ Object.entries( groups() ).map(
					( [ name, [ sample, label ] ] ) => (
						<button
							key={ name }
							type="button"
							className="of-tool"
							aria-label={ label }
							title={ label }
							aria-pressed={ ! typed && name === group }
							onClick={ () => {
								setTyped( '' );
								setGroup( name );
								setActive( 0 );
							} }
						>
							{ sample }
						</button>
					)
				) }
			</div>
			{ ! shown.length && (
				<p role="status">
					{ __( 'No emoji has that name.', 'oforum' ) }
				</p>
			) }
			<div
				id={ LIST_ID }
				className="of-emoji__list"
				role="listbox"
				aria-label={ __( 'Emoji', 'oforum' ) }
				hidden={ ! shown.length }
			>
				{ shown.map( ( { emoji, names }, index ) => (
					<button
						key={ emoji }
						id={ `${ LIST_ID }-${ index }` }
						type="button"
						className="of-tool"
						role="option"
						tabIndex={ -1 }
						title={ `:${ names[ 0 ] }:` }
						aria-selected={ index === active }
						onClick={ () => pick( emoji ) }
					>
						{ emoji }
					</button>
				) ) }
			</div>
		</div>
	);
}
