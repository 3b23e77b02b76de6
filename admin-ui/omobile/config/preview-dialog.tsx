import { Modal } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { useState } from 'react';
import { FieldRow, Form, SelectField, TextField, useForm } from '#kit';
import type { AnnouncementVerdict, Api, FlagVerdict, Platform } from '#omobile';
import { call } from '../api';
import { PLATFORMS } from '../devices/platforms';
import { optionsOf } from '../parts/columns';
import { Value } from './values';

const OUTSIDE = __( 'The device is not in its segment.', 'omobile' );

function flagReason( { reason, bucket, rollout_pct }: FlagVerdict ): string {
	const rollout = sprintf(
		/* translators: 1: a number from 1 to 100, 2: a percentage. */
		__(
			'The device’s number is %1$d, and the rollout reaches up to %2$d.',
			'omobile'
		),
		bucket,
		rollout_pct
	);

	return {
		disabled: __( 'It is switched off.', 'omobile' ),
		outside_segment: OUTSIDE,
		in_segment: __( 'The device is in its segment.', 'omobile' ),
		outside_rollout: rollout,
		in_rollout: rollout,
		everyone: __( 'It is on for everyone.', 'omobile' ),
	}[ reason ];
}

const ANNOUNCEMENT_REASONS: Record< AnnouncementVerdict[ 'reason' ], string > =
	{
		shown: __( 'It is live.', 'omobile' ),
		inactive: __( 'It is switched off.', 'omobile' ),
		scheduled: __( 'It has not started.', 'omobile' ),
		expired: __( 'It has expired.', 'omobile' ),
		outside_segment: OUTSIDE,
	};

function Result( {
	config,
	flags,
	announcements,
	version_rule,
}: Api[ 'previewConfig' ][ 'output' ] ) {
	const rule = version_rule
		? sprintf(
				/* translators: %s: a version number. */ __(
					'The rule for version %s decides.',
					'omobile'
				),
				version_rule.version
			)
		: __( 'No rule applies.', 'omobile' );
	const rows = [
		...flags.map( ( flag ) => ( {
			name: flag.key,
			gets: <Value value={ flag.value } />,
			why: flagReason( flag ),
		} ) ),
		...announcements.map( ( { title, reason } ) => ( {
			name: title,
			gets:
				reason === 'shown'
					? __( 'Shown', 'omobile' )
					: __( 'Not shown', 'omobile' ),
			why: ANNOUNCEMENT_REASONS[ reason ],
		} ) ),
		{
			name: __( 'Version check', 'omobile' ),
			gets: <Value value={ config.version_check.status } />,
			why: rule,
		},
	];

	return (
		<>
			<table className="om-facts">
				<thead>
					<tr>
						<th>{ __( 'What', 'omobile' ) }</th>
						<th>{ __( 'The device gets', 'omobile' ) }</th>
						<th>{ __( 'Why', 'omobile' ) }</th>
					</tr>
				</thead>
				<tbody>
					{ rows.map( ( { name, gets, why }, index ) => (
						<tr key={ index }>
							<td>{ name }</td>
							<td>{ gets }</td>
							<td>{ why }</td>
						</tr>
					) ) }
				</tbody>
			</table>
			<details>
				<summary>{ __( 'The whole reply', 'omobile' ) }</summary>
				<pre className="om-block" dir="ltr">
					{ JSON.stringify( config, null, 2 ) }
				</pre>
			</details>
		</>
	);
}

export function PreviewDialog( {
	installId = '',
	onClose,
}: {
	installId?: string;
	onClose: () => void;
} ) {
	const [ result, setResult ] =
		useState< Api[ 'previewConfig' ][ 'output' ] >();
	const form = useForm(
		{ install_id: installId, platform: '' as Platform | '', version: '' },
		async ( { install_id, platform, version } ) =>
			setResult(
				await call( 'previewConfig', {
					install_id,
					...( platform && { platform } ),
					...( version && { version } ),
				} )
			)
	);
	const registered = __( 'As registered', 'omobile' );

	return (
		<Modal
			className="kit-dialog"
			title={ __( 'What a device gets', 'omobile' ) }
			size="large"
			onRequestClose={ onClose }
		>
			<div className="kit-screen">
				<Form form={ form } submitLabel={ __( 'Show', 'omobile' ) }>
					<TextField
						{ ...form.field( 'install_id' ) }
						label={ __( 'Install id', 'omobile' ) }
						code
						help={ __(
							'Or choose Preview config on the Devices tab.',
							'omobile'
						) }
					/>
					<FieldRow>
						<SelectField
							{ ...form.field( 'platform' ) }
							label={ __( 'Platform', 'omobile' ) }
							options={ optionsOf( {
								'': registered,
								...PLATFORMS,
							} ) }
						/>
						<TextField
							{ ...form.field( 'version' ) }
							label={ __( 'App version', 'omobile' ) }
							placeholder={ registered }
						/>
					</FieldRow>
				</Form>
				{ result && <Result { ...result } /> }
			</div>
		</Modal>
	);
}
