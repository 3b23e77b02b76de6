import { feature, onAction, onFilter, stored } from '#contract';

export const boughtProducts = stored( {
	in: 'user option',
	name: 'of_bought_products',
	summary:
		'The products that a customer has paid for, as last read from their orders.',
} );

export const purchasesFeature = feature( {
	summary:
		'Beside WooCommerce: a group can be those who have bought a product.',
	beside: { plugin: 'WooCommerce', defines: 'WC_PLUGIN_FILE' },
	needs: [ 'groups', 'indexing', 'levels' ],
	stored: { boughtProducts },
	listens: {
		offer_products_to_groups: onFilter(
			'of_group_sources',
			'Purchases\\ProductSources::offer'
		),
		answer_for_product: onFilter(
			'of_group_source_includes',
			'Purchases\\ProductSources::includes'
		),
		list_buyers: onFilter(
			'of_group_source_members',
			'Purchases\\ProductSources::buyers'
		),
		note_saved_order: onAction(
			'woocommerce_before_order_object_save',
			'Purchases\\OrderChanges::on_saving',
			{ when: 'Groups\\Groups::exist' }
		),
		note_changed_order: onAction(
			[
				'woocommerce_order_refunded',
				'woocommerce_before_trash_order',
				'woocommerce_before_delete_order',
				'woocommerce_untrash_order',
			],
			'Purchases\\OrderChanges::on_changed',
			{ when: 'Groups\\Groups::exist' }
		),
		note_deleted_refund: onAction(
			'woocommerce_refund_deleted',
			'Purchases\\OrderChanges::on_refund_deleted',
			{ when: 'Groups\\Groups::exist' }
		),
		// Where orders are still posts, wp-admin trashes them as posts.
		note_changed_order_post: onAction(
			[ 'wp_trash_post', 'untrashed_post', 'before_delete_post' ],
			'Purchases\\OrderChanges::on_changed',
			{ when: 'Purchases\\OrderChanges::is_order_post' }
		),
		forget_purchases: onAction(
			'of_forgetting_member',
			'Purchases\\Purchases::forget'
		),
	},
} );
