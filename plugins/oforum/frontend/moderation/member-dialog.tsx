import { __ } from '@wordpress/i18n';
import { useState } from 'react';
import { change, useForm, useRoute } from '../kit';
import { Dialog, DialogForm } from '../parts/dialog';
import { CheckField, SelectField, TextField } from '../parts/fields';
import { Loaded } from '../parts/states';
import { durations, endOf } from './durations';
import { StandingLine, type Standing } from './standing';

interface Props {
	member: Standing;
	onDone: ( message: string ) => void;
	onClose: () => void;
}

function StandingForm( { member, onDone, onClose }: Props ) {
	const isAdmin = useRoute( 'getOwnStanding' ).data?.level === 3;
	const form = useForm(
		{
			level: `level${ member.assigned_level }`,
			suspended_until: member.suspended_until ? 'keep' : 'none',
			shadow_banned: member.shadow_banned,
			reason: '',
		},
		async ( { level, suspended_until: suspension, ...rest } ) => {
			const chosen = Number( level.replace( 'level', '' ) );
			await change( 'changeStanding', {
				...rest,
				id: member.id,
				level: chosen === member.assigned_level ? undefined : chosen,
				suspended_until:
					suspension === 'none' ? null : endOf( suspension ),
			} );
			onDone( __( 'Saved.', 'oforum' ) );
		}
	);

	return (
		<DialogForm
			form={ form }
			submitLabel={ __( 'Save', 'oforum' ) }
			onClose={ onClose }
		>
			<SelectField< string >
				label={ __( 'Permission level', 'oforum' ) }
				options={ {
					'level-1': __( 'Banned: can only read', 'oforum' ),
					level0: __(
						'New Member: posts wait for approval',
						'oforum'
					),
					level1: __( 'Member', 'oforum' ),
					...( isAdmin && { level2: __( 'Moderator', 'oforum' ) } ),
				} }
				{ ...form.field( 'level' ) }
			/>
			<SelectField< string >
				label={ __( 'Suspension', 'oforum' ) }
				options={ {
					none: __( 'Not suspended', 'oforum' ),
					...( member.suspended_until && {
						keep: __( 'Keep the current suspension', 'oforum' ),
					} ),
					...durations(),
				} }
				{ ...form.field( 'suspended_until' ) }
			/>
			<CheckField
				label={ __( 'Shadow ban', 'oforum' ) }
				help={ __(
					'Other members see none of their new posts or reactions. They are not told.',
					'oforum'
				) }
				{ ...form.field( 'shadow_banned' ) }
			/>
			<TextField
				label={ __( 'Reason', 'oforum' ) }
				help={ __(
					'For the log. A banned or suspended member reads it too.',
					'oforum'
				) }
				{ ...form.field( 'reason' ) }
			/>
		</DialogForm>
	);
}

function WarningForm( { member, onDone, onClose }: Props ) {
	const form = useForm( { message: '' }, async ( { message } ) => {
		await change( 'warnMember', { id: member.id, message } );
		onDone( __( 'Warning sent.', 'oforum' ) );
	} );

	return (
		<DialogForm
			form={ form }
			submitLabel={ __( 'Send warning', 'oforum' ) }
			onClose={ onClose }
		>
			<TextField
				label={ __( 'Message', 'oforum' ) }
				help={ __(
					'It goes out by bell and mail, without your name.',
					'oforum'
				) }
				rows={ 4 }
				{ ...form.field( 'message' ) }
			/>
		</DialogForm>
	);
}

function RemovalForm( { member, onDone, onClose }: Props ) {
	const form = useForm( { ban_address: false }, async ( values ) => {
		const { finished } = await change( 'removeSpammer', {
			id: member.id,
			...values,
		} );
		onDone(
			finished
				? __(
						'The member is banned, and their posts are in the trash.',
						'oforum'
					)
				: __(
						'The member is banned. The rest of their posts go within minutes.',
						'oforum'
					)
		);
	} );

	return (
		<DialogForm
			form={ form }
			submitLabel={ __( 'Ban and remove all posts', 'oforum' ) }
			destructive
			onClose={ onClose }
		>
			<p>
				{ __(
					'This bans the member, drops their reactions and votes, and moves all their posts to the trash. Other people’s replies to their threads go too.',
					'oforum'
				) }
			</p>
			{ member.last_address && (
				<CheckField
					label={ __( 'Also ban their IP address', 'oforum' ) }
					help={ member.last_address }
					{ ...form.field( 'ban_address' ) }
				/>
			) }
		</DialogForm>
	);
}

export function MemberDialog( {
	id,
	...props
}: Omit< Props, 'member' > & { id: number } ) {
	const query = useRoute( 'getStanding', { id } );
	const forms = [
		{ label: __( 'Standing', 'oforum' ), Form: StandingForm },
		{ label: __( 'Warn', 'oforum' ), Form: WarningForm },
		{ label: __( 'Remove spammer', 'oforum' ), Form: RemovalForm },
	];
	const [ shown, show ] = useState( 0 );
	const { Form } = forms[ shown ]!;

	return (
		<Dialog
			title={ query.data?.name ?? __( 'Member', 'oforum' ) }
			onClose={ props.onClose }
		>
			<Loaded query={ query }>
				{ ( member ) => (
					<div className="of-stack">
						<StandingLine member={ member } />
						{ member.last_address && (
							<p className="of-meta">
								{ __( 'Last posted from', 'oforum' ) }{ ' ' }
								<bdi>{ member.last_address }</bdi>
							</p>
						) }
						{ member.can_change ? (
							<>
								<div className="of-actions">
									{ forms.map( ( { label }, index ) => (
										<button
											key={ label }
											type="button"
											className="of-tool"
											aria-pressed={ index === shown }
											onClick={ () => show( index ) }
										>
											{ label }
										</button>
									) ) }
								</div>
								{ /* A form starts from what is stored now, not from what an earlier dialog fetched. */ }
								{ query.isFetchedAfterMount && (
									<Form member={ member } { ...props } />
								) }
							</>
						) : (
							<>
								<p>
									{ __(
										'Only an administrator acts on a moderator, and nobody on an administrator.',
										'oforum'
									) }
								</p>
								<button
									type="button"
									className="of-button"
									onClick={ props.onClose }
								>
									{ __( 'Close', 'oforum' ) }
								</button>
							</>
						) }
					</div>
				) }
			</Loaded>
		</Dialog>
	);
}
