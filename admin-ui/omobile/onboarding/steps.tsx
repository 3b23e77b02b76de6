import { __ } from '@wordpress/i18n';
import type { ComponentType } from 'react';
import { TabLink } from '#kit';
import type { Onboarding, OnboardingStep } from '#omobile';
import { ProviderCards } from '../push/providers';
import '../push/push.css';
import { ConnectionStep } from './connection-step';
import { DoneStep } from './done-step';
import { SecretStep } from './secret-step';
import { TestPushStep } from './test-push-step';

interface Step {
	id: OnboardingStep;
	label: string;
	title: string;
	description: string;
	Body: ComponentType< Onboarding >;
	optional?: true;
}

function WelcomeStep() {
	return (
		<>
			<p className="om-prose">
				{ __(
					'The API already works. These steps check that an app can reach it, and send your first push. You can leave at any point: your place is kept.',
					'omobile'
				) }
			</p>
			<p className="om-prose">
				{ __( 'No app yet?', 'omobile' ) }{ ' ' }
				<TabLink tab="demo">
					{ __( 'Look around with demo data', 'omobile' ) }
				</TabLink>
			</p>
		</>
	);
}

export const STEPS: Step[] = [
	{
		id: 'welcome',
		label: __( 'Welcome', 'omobile' ),
		title: __( 'This site is now your app’s backend', 'omobile' ),
		description: __(
			'Sign-in, feature flags, pushes, crash reports and analytics, all in your own database.',
			'omobile'
		),
		Body: WelcomeStep,
	},
	{
		id: 'jwt',
		label: __( 'Secret', 'omobile' ),
		title: __( 'The signing secret', 'omobile' ),
		description: __(
			'It signs the tokens that keep people signed in. One was generated when you activated OMobile.',
			'omobile'
		),
		Body: SecretStep,
	},
	{
		id: 'test-connection',
		label: __( 'Connection', 'omobile' ),
		title: __( 'Can an app reach the API?', 'omobile' ),
		description: __(
			'Your browser and the server each make a real request with an Authorization header.',
			'omobile'
		),
		Body: ConnectionStep,
	},
	{
		id: 'push-config',
		label: __( 'Push provider', 'omobile' ),
		title: __( 'Set up a push provider', 'omobile' ),
		description: __(
			'Only the one that your app uses. An Expo app needs nothing here.',
			'omobile'
		),
		Body: ProviderCards,
		optional: true,
	},
	{
		id: 'test-push',
		label: __( 'Test push', 'omobile' ),
		title: __( 'Send a test push', 'omobile' ),
		description: __(
			'It goes to one device now, and you see the provider’s answer. You can also do this later, on the Push tab.',
			'omobile'
		),
		Body: TestPushStep,
	},
	{
		id: 'done',
		label: __( 'Done', 'omobile' ),
		title: __( 'Setup is complete', 'omobile' ),
		description: __( 'The rest happens in your app.', 'omobile' ),
		Body: DoneStep,
	},
];
