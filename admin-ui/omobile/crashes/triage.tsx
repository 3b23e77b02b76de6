import { __ } from '@wordpress/i18n';
import { ConfirmDialog, FormDialog, TextField, useForm, withToast } from '#kit';
import type { Crash } from '#omobile';
import { call, change } from '../api';

export const ignore = ( { id }: Crash ) =>
	withToast(
		change( 'updateCrash', { id, status: 'ignored' } ),
		__( 'Ignored. It is still counted.', 'omobile' )
	);

export const reopen = ( { id }: Crash ) =>
	withToast(
		change( 'updateCrash', { id, status: 'open' } ),
		__( 'Reopened.', 'omobile' )
	);

interface Props {
	crash: Crash;
	onClose: () => void;
}

/** Sets the link to a crash's issue and, with `resolve`, resolves it too. */
export function IssueDialog( {
	crash,
	resolve,
	onClose,
}: Props & { resolve?: boolean } ) {
	const form = useForm(
		{ github_issue_url: crash.github_issue_url },
		( link ) =>
			change( 'updateCrash', {
				id: crash.id,
				status: resolve ? 'resolved' : undefined,
				...link,
			} )
	);

	return (
		<FormDialog
			form={ form }
			title={
				resolve
					? __( 'Resolve this crash', 'omobile' )
					: __( 'Link an issue', 'omobile' )
			}
			submitLabel={
				resolve
					? __( 'Resolve crash', 'omobile' )
					: __( 'Save link', 'omobile' )
			}
			onClose={ onClose }
		>
			{ resolve && (
				<div>
					{ __(
						'It reopens by itself if a newer version than any it was seen in reports it.',
						'omobile'
					) }
				</div>
			) }
			<TextField
				{ ...form.field( 'github_issue_url' ) }
				label={ __( 'GitHub issue URL', 'omobile' ) }
				help={ __( 'Optional. owner/repo#12 works too.', 'omobile' ) }
				placeholder="https://github.com/owner/repo/issues/12"
				code
			/>
		</FormDialog>
	);
}

export function DeleteDialog( {
	crash,
	onClose,
	onGone,
}: Props & { onGone: () => void } ) {
	return (
		<ConfirmDialog
			title={ __( 'Delete this crash?', 'omobile' ) }
			confirmLabel={ __( 'Delete crash', 'omobile' ) }
			// Not change(): that would fetch the deleted crash again before its screen has gone.
			onConfirm={ () =>
				call( 'deleteCrash', { id: crash.id } ).then( onGone )
			}
			onClose={ onClose }
		>
			{ __(
				'Its reports and counts go with it. If it happens again, it is a new crash.',
				'omobile'
			) }
		</ConfirmDialog>
	);
}
