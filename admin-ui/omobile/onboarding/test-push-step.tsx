import { __ } from '@wordpress/i18n';
import { useState } from 'react';
import { Form, Loaded, SelectField, TabLink, TextField, useForm } from '#kit';
import { change, useRoute } from '../api';
import { Findings } from '../diagnostics/findings';
import { describeRecipient } from '../push/recipient-picker';
import type { Recipient } from '../push/draft';
import { POLL_MS, Waiting } from './waiting';

const PASTED = 'pasted';

function TestForm( { devices }: { devices: Recipient[] } ) {
	const [ accepted, setAccepted ] = useState( false );
	// A device that arrives is chosen, unless a token is being pasted.
	const targetOf = ( {
		install_id,
		push_token,
	}: typeof form.values ): string =>
		install_id || ( ! push_token && devices[ 0 ]?.install_id ) || PASTED;
	const form = useForm< { install_id: string; push_token: string } >(
		{ install_id: '', push_token: '' },
		async ( values ) => {
			setAccepted( false );
			const target = targetOf( values );
			const { sent, reason, explanation } = await change(
				'sendTestPush',
				{
					title: __( 'Hello from OMobile', 'omobile' ),
					body: __( 'Your site can reach this device.', 'omobile' ),
					...( target === PASTED
						? { push_token: values.push_token }
						: { install_id: target } ),
				}
			);
			if ( ! sent ) {
				throw new Error( `${ explanation } (${ reason })` );
			}
			setAccepted( true );
		}
	);

	return (
		<Form form={ form } submitLabel={ __( 'Send test push', 'omobile' ) }>
			{ devices.length ? (
				<SelectField
					{ ...form.field( 'install_id' ) }
					value={ targetOf( form.values ) }
					label={ __( 'Device', 'omobile' ) }
					options={ [
						...devices.map( ( device ) => ( {
							value: device.install_id,
							label: describeRecipient( device ),
						} ) ),
						{
							value: PASTED,
							label: __( 'Paste a push token…', 'omobile' ),
						},
					] }
				/>
			) : (
				<Waiting>
					{ __(
						'Waiting for a device with a push token.',
						'omobile'
					) }{ ' ' }
					<TabLink tab="sdk">
						{ __( 'Open the quick start', 'omobile' ) }
					</TabLink>
				</Waiting>
			) }
			{ targetOf( form.values ) === PASTED && (
				<TextField
					{ ...form.field( 'push_token' ) }
					code
					label={ __( 'Push token', 'omobile' ) }
					placeholder="ExponentPushToken[…]"
					help={ __(
						'If you have a token of Expo, FCM or APNs already, paste it to test without the app. It is not kept.',
						'omobile'
					) }
				/>
			) }
			<div role="status" hidden={ ! accepted }>
				{ accepted && (
					<Findings
						findings={ [
							{
								id: 'sent',
								status: 'good',
								title: __(
									'The provider accepted the push',
									'omobile'
								),
								detail: __(
									'It should appear in a few seconds. If it does not, check that the app may show notifications and is not in the foreground.',
									'omobile'
								),
								remedy: '',
							},
						] }
					/>
				) }
			</div>
		</Form>
	);
}

export function TestPushStep() {
	const query = useRoute(
		'findPushRecipients',
		{},
		{ refetchInterval: POLL_MS }
	);

	return (
		<Loaded query={ query }>
			{ ( devices ) => <TestForm devices={ devices } /> }
		</Loaded>
	);
}
