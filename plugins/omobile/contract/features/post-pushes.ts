import { feature, filter, onAction, setting, text, z } from '#contract';

export const pushOnPublish = setting( {
	name: 'omobile_push_on_publish',
	group: 'Push',
	label: 'Send a push when a post is published',
	help: 'Every device gets the title, excerpt and featured image, once. Password-protected, backdated and imported posts are left out.',
	schema: z.boolean(),
	default: false,
} );

export const pushPostLink = setting( {
	name: 'omobile_push_post_link',
	group: 'Push',
	label: 'Deep link for a new post',
	help: 'Such as myapp://posts/{id}. You can use {id} and {slug}. Left empty, it is the post’s web address.',
	schema: text( 500 ),
	default: '',
} );

export const postPushesFeature = feature( {
	summary: 'The optional push for a newly published post.',
	needs: [ 'push' ],
	settings: { pushOnPublish, pushPostLink },
	listens: {
		push_new_post: onAction(
			'wp_after_insert_post',
			'PostPushes\\NewPosts::announce'
		),
	},
	fires: {
		omobile_post_push: filter(
			'Filters the push for a newly published post.',
			{
				push: 'The fields of OMobile_Push::send(). Null sends none.',
				post: '',
			}
		),
	},
} );
