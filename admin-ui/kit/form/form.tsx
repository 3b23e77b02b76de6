import { Button, Modal } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import {
	useEffect,
	useRef,
	useState,
	type ComponentProps,
	type ReactNode,
	type SyntheticEvent,
} from 'react';
import type { FormState } from './use-form';

interface FormProps {
	form: Pick< FormState< unknown >, 'submit' | 'busy' | 'dirty' | 'error' >;
	submitLabel: string;
	destructive?: boolean;
	onSaved?: () => void;
	onCancel?: () => void;
	children: ReactNode;
}

export function Form( {
	form,
	submitLabel,
	destructive,
	onSaved,
	onCancel,
	children,
}: FormProps ) {
	const element = useRef< HTMLFormElement >( null );
	const [ refusals, setRefusals ] = useState( 0 );

	const submit = async ( event: SyntheticEvent ) => {
		event.preventDefault();
		// React passes a dialog's events on to the form that opened it.
		event.stopPropagation();
		if ( await form.submit() ) {
			onSaved?.();
		} else {
			setRefusals( ( count ) => count + 1 );
		}
	};
	// In an effect, because the field is marked only once React has rendered the failure.
	useEffect( () => {
		if ( refusals ) {
			element.current
				?.querySelector< HTMLElement >( '[aria-invalid="true"]' )
				?.focus();
		}
	}, [ refusals ] );
	useEffect( () => {
		const warn = ( event: Event ) => form.dirty && event.preventDefault();
		window.addEventListener( 'beforeunload', warn );

		return () => window.removeEventListener( 'beforeunload', warn );
	}, [ form.dirty ] );

	return (
		<form
			className="kit-form"
			ref={ element }
			onSubmit={ submit }
			noValidate
		>
			{ children }
			{ form.error && (
				<p className="kit-alert" role="alert">
					{ form.error }
				</p>
			) }
			<div className="kit-actions">
				{ onCancel && (
					<Button variant="tertiary" onClick={ onCancel }>
						{ __( 'Cancel', 'plugin-slug' ) }
					</Button>
				) }
				<Button
					type="submit"
					variant="primary"
					isDestructive={ destructive }
					isBusy={ form.busy }
					aria-disabled={ form.busy }
				>
					{ submitLabel }
				</Button>
			</div>
		</form>
	);
}

type DialogProps = Omit< FormProps, 'onSaved' | 'onCancel' > & {
	title: string;
	size?: ComponentProps< typeof Modal >[ 'size' ];
	onClose: () => void;
};

/** A form in a dialog, which closes once it is saved. Render it only while it is open. */
export function FormDialog( {
	title,
	size = 'medium',
	onClose,
	...props
}: DialogProps ) {
	return (
		<Modal
			className="kit-dialog"
			title={ title }
			size={ size }
			onRequestClose={ onClose }
			focusOnMount="firstContentElement"
			// A stray click must not throw away what was typed.
			shouldCloseOnClickOutside={ ! props.form.dirty }
		>
			<Form { ...props } onSaved={ onClose } onCancel={ onClose } />
		</Modal>
	);
}
