import { feature, onAction } from '#contract';

export const embedsFeature = feature( {
	summary:
		'The shortcodes and blocks that show the forum inside other pages.',
	listens: {
		register_embeds: onAction( 'init', 'Pages\\EmbedTypes::register' ),
		load_embed_assets: onAction(
			'wp_enqueue_scripts',
			'Pages\\EmbedTypes::load_assets_early'
		),
		load_block_editor_assets: onAction(
			'enqueue_block_editor_assets',
			'Pages\\Assets::enqueue_blocks'
		),
	},
} );
