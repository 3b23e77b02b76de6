import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { useRef } from 'react';
import { toast } from '#kit';

/** Code with its name and a button that copies it. */
export function CodeBlock( { name, code }: { name: string; code: string } ) {
	const block = useRef< HTMLPreElement >( null );
	const copy = async () => {
		try {
			await navigator.clipboard.writeText( code );
			toast( __( 'Copied.', 'omobile' ) );
		} catch {
			// A page without HTTPS has no clipboard.
			const element = block.current!;
			element.ownerDocument.getSelection()?.selectAllChildren( element );
			toast(
				__( 'Selected. Press Ctrl+C or ⌘C to copy it.', 'omobile' )
			);
		}
	};

	return (
		<div className="om-code">
			<div className="om-code__bar">
				<span>{ name }</span>
				<Button
					variant="tertiary"
					size="small"
					aria-label={ sprintf(
						/* translators: %s: the name of a file or a command. */
						__( 'Copy %s', 'omobile' ),
						name
					) }
					onClick={ copy }
				>
					{ __( 'Copy', 'omobile' ) }
				</Button>
			</div>
			<pre ref={ block } dir="ltr" tabIndex={ 0 }>
				{ code }
			</pre>
		</div>
	);
}
