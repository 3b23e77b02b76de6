<?php
/**
 * The trail to this page, marked up as a BreadcrumbList.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;
?>
<nav class="of-crumbs" aria-label="<?php esc_attr_e( 'Breadcrumbs', 'oforum' ); ?>">
	<ol itemscope itemtype="https://schema.org/BreadcrumbList">
		<?php foreach ( $args['crumbs'] as $of_index => list( 'name' => $of_name, 'url' => $of_url ) ) : ?>
			<li
				itemprop="itemListElement"
				itemscope
				itemtype="https://schema.org/ListItem"
			><a itemprop="item" href="<?php echo esc_url( $of_url ); ?>"><bdi itemprop="name"><?php echo esc_textarea( $of_name ); ?></bdi></a>
				<meta itemprop="position" content="<?php echo absint( $of_index + 1 ); ?>">
			</li>
		<?php endforeach; ?>
	</ol>
</nav>
