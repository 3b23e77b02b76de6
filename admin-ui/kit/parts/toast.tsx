import { Snackbar } from '@wordpress/components';
import { useEffect, useState } from 'react';

interface Message {
	id: number;
	text: string;
	failed: boolean;
}

let show: ( ( message: Message ) => void ) | undefined;
let count = 0;

/** Confirms an action in a corner of the page. A failure stays until it is dismissed. */
export function toast( message: string | Error ): void {
	show?.( {
		id: ++count,
		text: typeof message === 'string' ? message : message.message,
		failed: typeof message !== 'string',
	} );
}

/** For an action that has no form to show its outcome in. */
export const withToast = (
	action: Promise< unknown >,
	success: string
): Promise< void > => action.then( () => toast( success ), toast );

export function Toasts() {
	const [ messages, setMessages ] = useState< Message[] >( [] );

	useEffect( () => {
		show = ( message ) =>
			setMessages( ( shown ) => [ ...shown.slice( -2 ), message ] );
	}, [] );

	return (
		<div className="kit-toasts">
			{ messages.map( ( { id, text, failed } ) => (
				<Snackbar
					key={ id }
					className={ failed ? 'is-failure' : undefined }
					explicitDismiss={ failed }
					politeness={ failed ? 'assertive' : 'polite' }
					// The announcer reads its message as HTML.
					spokenMessage={ text.replaceAll( '<', ' ' ) }
					onRemove={ () =>
						setMessages( ( shown ) =>
							shown.filter( ( message ) => message.id !== id )
						)
					}
				>
					{ text }
				</Snackbar>
			) ) }
		</div>
	);
}
