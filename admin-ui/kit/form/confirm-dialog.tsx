import type { ReactNode } from 'react';
import { FormDialog } from './form';
import { useForm } from './use-form';

interface Props {
	title: string;
	/** Names the action: "Delete flag", not "OK". */
	confirmLabel: string;
	onConfirm: () => Promise< unknown >;
	onClose: () => void;
	/** What will happen. */
	children: ReactNode;
}

/** Asks before something that cannot be undone, and stays open if it fails. */
export function ConfirmDialog( {
	title,
	confirmLabel,
	onConfirm,
	onClose,
	children,
}: Props ) {
	const form = useForm( {}, onConfirm );

	return (
		<FormDialog
			form={ form }
			title={ title }
			submitLabel={ confirmLabel }
			destructive
			onClose={ onClose }
		>
			<div>{ children }</div>
		</FormDialog>
	);
}
