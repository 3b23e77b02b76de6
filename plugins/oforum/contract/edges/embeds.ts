import { feature, onAction } from '#contract';

export const embedsFeature = feature( {
	summary:
		'The shortcodes and blocks that show the forum inside other pages.',
	needs: [ 'access', 'content', 'lookup', 'pages', 'permalinks', 'rooms' ],
	listens: {
		register_embeds: onAction( 'init', 'Embeds\\EmbedTypes::register' ),
		load_embed_assets: onAction(
			'wp_enqueue_scripts',
			'Pages\\Assets::enqueue',
			{ when: 'Embeds\\EmbedTypes::page_has_embed' }
		),
		load_block_editor_assets: onAction(
			'enqueue_block_editor_assets',
			'Embeds\\BlockEditorAssets::enqueue'
		),
	},
} );
