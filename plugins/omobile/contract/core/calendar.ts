import { feature } from '#contract';

export const calendarFeature = feature( {
	summary: 'The site’s days, by which figures and limits are kept.',
} );
