import { __ } from '@wordpress/i18n';
import { useEffect, useRef, type ReactNode } from 'react';
import type { FormState } from '../kit';
import { Problem } from './states';

interface Props {
	title: string;
	onClose: () => void;
	children: ReactNode;
}

/** Render it only while it is open. */
export function Dialog( { title, onClose, children }: Props ) {
	const element = useRef< HTMLDialogElement >( null );

	useEffect( () => {
		const dialog = element.current!;
		const opener = dialog.ownerDocument.activeElement as HTMLElement | null;
		dialog.showModal();

		return () => opener?.focus( { preventScroll: true } );
	}, [] );

	return (
		<dialog
			ref={ element }
			className="of-dialog"
			aria-label={ title }
			onClose={ ( event ) => {
				// React passes it on to a dialog around this one.
				event.stopPropagation();
				onClose();
			} }
		>
			<h2 dir="auto">{ title }</h2>
			{ children }
		</dialog>
	);
}

/** It closes once it is saved, and keeps what was typed if that fails. */
export function DialogForm( {
	form,
	submitLabel,
	destructive,
	onClose,
	children,
}: Omit< Props, 'title' > & {
	form: Pick< FormState< unknown >, 'submit' | 'busy' | 'error' >;
	submitLabel: string;
	destructive?: boolean;
} ) {
	return (
		<form
			className="of-form"
			onSubmit={ async ( event ) => {
				event.preventDefault();
				if ( await form.submit() ) {
					onClose();
				}
			} }
		>
			{ children }
			<Problem>{ form.error }</Problem>
			<div className="of-actions of-actions--end">
				<button type="button" className="of-tool" onClick={ onClose }>
					{ __( 'Cancel', 'oforum' ) }
				</button>
				<button
					type="submit"
					className={ `of-button of-button--${ destructive ? 'danger' : 'primary' }` }
					aria-busy={ form.busy }
				>
					{ submitLabel }
				</button>
			</div>
		</form>
	);
}
