import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { check, Icon } from '@wordpress/icons';
import { useEffect, useRef, useState } from 'react';
import {
	Card,
	ConfirmDialog,
	formatNumber,
	Loaded,
	Screen,
	TabLink,
	toast,
} from '#kit';
import type { Onboarding, OnboardingStep } from '#omobile';
import { change, useRoute } from '../api';
import { ActionButton } from '../parts/action-button';
import './onboarding.css';
import { STEPS } from './steps';
import { POLL_MS } from './waiting';

const moveTo = ( step: OnboardingStep ) => change( 'moveOnboarding', { step } );

function Progress( { current }: { current: number } ) {
	return (
		<ol className="om-steps" aria-label={ __( 'Steps', 'omobile' ) }>
			{ STEPS.map( ( { id, label }, index ) => (
				<li
					key={ id }
					className={ index < current ? 'is-passed' : undefined }
				>
					<button
						type="button"
						aria-current={ index === current ? 'step' : undefined }
						onClick={ () => moveTo( id ).catch( toast ) }
					>
						<span className="om-steps__mark" aria-hidden>
							{ index < current ? (
								<Icon icon={ check } size={ 18 } />
							) : (
								formatNumber( index + 1 )
							) }
						</span>
						<span className="om-steps__label">{ label }</span>
					</button>
				</li>
			) ) }
		</ol>
	);
}

function Wizard( { state }: { state: Onboarding } ) {
	const index = STEPS.findIndex( ( { id } ) => id === state.step );
	const { title, description, Body, optional } = STEPS[ index ]!;
	const [ previous, next ] = [ STEPS[ index - 1 ], STEPS[ index + 1 ] ];

	// A new step is read from its heading, not from the button that led to it.
	const panel = useRef< HTMLDivElement >( null );
	const shown = useRef( index );
	useEffect( () => {
		if ( shown.current !== index ) {
			shown.current = index;
			panel.current?.focus( { preventScroll: true } );
			window.scrollTo( { top: 0 } );
		}
	}, [ index ] );

	return (
		<div className="om-wizard">
			<Progress current={ index } />
			<div ref={ panel } tabIndex={ -1 } className="om-wizard__panel">
				<Card title={ title } description={ description }>
					<Body { ...state } />
					<div className="kit-actions om-wizard__footer">
						{ previous && (
							<ActionButton
								variant="tertiary"
								action={ () => moveTo( previous.id ) }
							>
								{ __( 'Back', 'omobile' ) }
							</ActionButton>
						) }
						{ optional && (
							<ActionButton
								variant="tertiary"
								action={ () => moveTo( 'done' ) }
							>
								{ __( 'Skip push', 'omobile' ) }
							</ActionButton>
						) }
						{ next ? (
							<ActionButton
								variant={
									state.step === 'test-push'
										? 'secondary'
										: 'primary'
								}
								action={ () => moveTo( next.id ) }
							>
								{ __( 'Continue', 'omobile' ) }
							</ActionButton>
						) : (
							<TabLink
								tab="dashboard"
								className="components-button is-primary is-next-40px-default-size"
							>
								{ __( 'Open the dashboard', 'omobile' ) }
							</TabLink>
						) }
					</div>
				</Card>
			</div>
		</div>
	);
}

export default function SetupTab() {
	const [ asking, setAsking ] = useState( false );
	const known = useRoute( 'getOnboarding' ).data;
	const query = useRoute( 'getOnboarding', undefined, {
		refetchInterval: known?.step === 'done' && ! known.device && POLL_MS,
	} );

	return (
		<Screen
			title={ __( 'Setup', 'omobile' ) }
			description={ __(
				'From a fresh install to your first push.',
				'omobile'
			) }
			actions={
				known &&
				known.step !== 'welcome' && (
					<Button
						variant="secondary"
						onClick={ () => setAsking( true ) }
					>
						{ __( 'Start over', 'omobile' ) }
					</Button>
				)
			}
		>
			<Loaded query={ query }>
				{ ( state ) => <Wizard state={ state } /> }
			</Loaded>
			{ asking && (
				<ConfirmDialog
					title={ __( 'Start the setup over?', 'omobile' ) }
					confirmLabel={ __( 'Start over', 'omobile' ) }
					onConfirm={ () => change( 'resetOnboarding' ) }
					onClose={ () => setAsking( false ) }
				>
					{ __(
						'The secret, your push credentials and all data stay as they are.',
						'omobile'
					) }
				</ConfirmDialog>
			) }
		</Screen>
	);
}
