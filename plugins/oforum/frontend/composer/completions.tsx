import { useEffect, useState } from 'react';
import { completers, type Suggestion } from './lists';
import './mentions';

const LIST_ID = 'of-completions';

/** How much of the text before the caret a completer is shown. */
export const LOOK_BACK = 70;

/** Completes a word that starts with a sign such as @, in either editor. `replace` swaps that many typed characters for the text. */
export function useCompletions(
	beforeCaret: string,
	replace: ( length: number, text: string ) => void
) {
	const [ found, setFound ] = useState< {
		by: string;
		list: Suggestion[];
	} >();
	const [ active, setActive ] = useState( 0 );
	const completer = completers
		.all()
		.find( ( { pattern } ) => pattern.test( beforeCaret ) );
	const [ typed = '', word = '' ] =
		completer?.pattern.exec( beforeCaret ) ?? [];
	const suggestions = found && found.by === completer?.id ? found.list : [];
	const { id, suggest, waitMs = 0 } = completer ?? {};

	useEffect( () => {
		let isCurrent = true;
		const timer = setTimeout( async () => {
			// They are a help, so a failure only leaves them out.
			const list = ( await suggest?.( word ).catch( () => [] ) ) ?? [];
			if ( isCurrent ) {
				setFound( { by: id ?? '', list } );
				setActive( 0 );
			}
		}, waitMs );

		return () => {
			isCurrent = false;
			clearTimeout( timer );
		};
	}, [ id, suggest, waitMs, word ] );

	const pick = ( { text }: Suggestion ) => {
		replace( typed.length, `${ text } ` );
		setFound( undefined );
	};

	return {
		/** Says whether it used the key. */
		onKey( event: KeyboardEvent ): boolean {
			const suggestion = suggestions[ active ];
			const step = { ArrowDown: 1, ArrowUp: suggestions.length - 1 }[
				event.key
			];
			// Whoever has typed all of `:tada:` goes on with a space.
			const keys = [
				'Enter',
				'Tab',
				'Escape',
				...( suggestion?.hint === typed ? [ ' ' ] : [] ),
			];
			if (
				! suggestion ||
				event.isComposing ||
				( step === undefined && ! keys.includes( event.key ) )
			) {
				return false;
			}
			if ( step !== undefined ) {
				setActive( ( active + step ) % suggestions.length );
			} else if ( event.key === 'Escape' ) {
				setFound( undefined );
			} else {
				pick( suggestion );
			}
			event.preventDefault();
			event.stopPropagation();

			return true;
		},
		aria: ( suggestions.length
			? {
					'aria-controls': LIST_ID,
					'aria-activedescendant': `${ LIST_ID }-${ active }`,
				}
			: {} ) as Record< string, string >,
		list: suggestions.length > 0 && (
			<div
				id={ LIST_ID }
				className="of-completions"
				role="listbox"
				aria-label={ completer?.label }
			>
				{ suggestions.map( ( suggestion, index ) => (
					<button
						key={ suggestion.text }
						id={ `${ LIST_ID }-${ index }` }
						type="button"
						className="of-tool"
						role="option"
						tabIndex={ -1 }
						aria-selected={ index === active }
						onMouseDown={ ( event ) => event.preventDefault() }
						onClick={ () => pick( suggestion ) }
					>
						<b>{ suggestion.name }</b>{ ' ' }
						<bdi>{ suggestion.hint }</bdi>
					</button>
				) ) }
			</div>
		),
	};
}
