<?php
/**
 * Links to the first, last and nearby pages.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

$of_paging = $args['paging'];
if ( $of_paging['pages'] < 2 ) {
	return;
}
?>
<nav class="of-paging" aria-label="<?php esc_attr_e( 'Pages', 'oforum' ); ?>">
	<?php if ( $of_paging['previous'] ) : ?>
		<a rel="prev" href="<?php echo esc_url( $of_paging['previous'] ); ?>"><?php esc_html_e( 'Previous', 'oforum' ); ?></a>
	<?php endif; ?>
	<?php foreach ( $of_paging['links'] as $of_number => $of_url ) : ?>
		<?php if ( $of_number > 1 && ! isset( $of_paging['links'][ $of_number - 1 ] ) ) : ?>
			<span aria-hidden="true">…</span>
		<?php endif; ?>
		<a href="<?php echo esc_url( $of_url ); ?>" <?php echo $of_number === $of_paging['page'] ? 'aria-current="page"' : ''; ?>>
			<?php echo esc_html( number_format_i18n( $of_number ) ); ?>
		</a>
	<?php endforeach; ?>
	<?php if ( $of_paging['next'] ) : ?>
		<a rel="next" href="<?php echo esc_url( $of_paging['next'] ); ?>"><?php esc_html_e( 'Next', 'oforum' ); ?></a>
	<?php endif; ?>
</nav>
