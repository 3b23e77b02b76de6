import { feature, onAction, onFilter, stored, z } from '#contract';
import { route } from '../access';
import { Device } from '../core/devices';
import { Finding } from '../core/diagnostics';

export const onboardingStep = stored( {
	in: 'option',
	name: 'omobile_onboarding_step',
	summary: 'The step that the setup wizard is at.',
} );

export const OnboardingStep = z.enum( [
	'welcome',
	'jwt',
	'test-connection',
	'push-config',
	'test-push',
	'done',
] );

export const Onboarding = z.object( {
	step: OnboardingStep,
	secret: Finding,
	device: Device.nullable().describe(
		'The real device that was seen last, once there is one.'
	),
} );

export const getOnboarding = route( {
	summary: 'Say where the setup wizard is.',
	method: 'GET',
	path: '/admin/onboarding',
	access: 'reader',
	output: Onboarding,
	handler: 'Onboarding\\OnboardingRoutes::show',
} );

export const moveOnboarding = route( {
	summary: 'Move the setup wizard to a step.',
	method: 'PUT',
	path: '/admin/onboarding',
	access: 'manager',
	input: z.object( { step: OnboardingStep } ),
	output: Onboarding,
	handler: 'Onboarding\\OnboardingRoutes::move',
} );

export const resetOnboarding = route( {
	summary: 'Start the setup wizard over. What it has set up stays.',
	method: 'DELETE',
	path: '/admin/onboarding',
	access: 'manager',
	handler: 'Onboarding\\Onboarding::reset',
} );

export const onboardingFeature = feature( {
	summary: 'The setup wizard.',
	needs: [ 'access', 'devices', 'diagnostics', 'push', 'signing-secret' ],
	stored: { onboardingStep },
	routes: { getOnboarding, moveOnboarding, resetOnboarding },
	listens: {
		add_setup_link: onFilter(
			'plugin_action_links',
			'Onboarding\\Onboarding::add_plugin_link',
			{ when: 'Runtime\\Assets\\PluginsScreen::is_own_row' }
		),
		note_activation: onAction(
			'activated_plugin',
			'Runtime\\Assets\\PluginsScreen::note_activation'
		),
		offer_setup: onAction(
			'admin_notices',
			'Onboarding\\Onboarding::offer_after_activation',
			{ when: 'Runtime\\Assets\\PluginsScreen::is_open' }
		),
	},
} );
