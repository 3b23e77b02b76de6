<?php
/**
 * Rooms as cards, each with its sub-rooms indented below it.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

$of_ids = array_column( $args['rooms'], 'id' );
if ( ! $of_ids ) {
	return;
}
?>
<div class="of-rooms">
	<?php
	foreach ( $args['rooms'] as $of_room ) :
		if ( in_array( $of_room['parent_id'], $of_ids, true ) ) {
			continue;
		}
		?>
		<section class="of-room" style="--of-room:<?php echo esc_attr( $of_room['color'] ); ?>">
			<?php OF_Template::part( 'room-icon', array( 'room' => $of_room ) ); ?>
			<div class="of-room__text">
				<h2>
					<a href="<?php echo esc_url( $of_room['url'] ); ?>"><bdi><?php echo esc_textarea( $of_room['name'] ); ?></bdi></a>
					<?php if ( 'public' !== $of_room['visibility'] ) : ?>
						<span role="img" aria-label="<?php esc_attr_e( 'Restricted', 'oforum' ); ?>"><?php OF_Template::icon( 'lock' ); ?></span>
					<?php endif; ?>
				</h2>
				<?php if ( '' !== $of_room['description'] ) : ?>
					<p dir="auto"><?php echo esc_textarea( $of_room['description'] ); ?></p>
				<?php endif; ?>
				<?php foreach ( wp_list_filter( $args['rooms'], array( 'parent_id' => $of_room['id'] ) ) as $of_child ) : ?>
					<a
						class="of-badge of-badge--room"
						style="--of-room:<?php echo esc_attr( $of_child['color'] ); ?>"
						href="<?php echo esc_url( $of_child['url'] ); ?>"
					>
						<bdi><?php echo esc_textarea( $of_child['name'] ); ?></bdi>
					</a>
				<?php endforeach; ?>
			</div>
			<p class="of-meta">
				<span>
					<?php
					$of_count = $of_room['thread_count'];
					/* translators: %s: a number. */
					echo esc_html( sprintf( _n( '%s thread', '%s threads', $of_count, 'oforum' ), number_format_i18n( $of_count ) ) );
					?>
				</span>
				<?php if ( $of_room['last_post'] ) : ?>
					<a class="of-room__last" href="<?php echo esc_url( $of_room['last_post']['url'] ); ?>" dir="auto">
						<?php echo esc_textarea( $of_room['last_post']['title'] ); ?>
					</a>
				<?php endif; ?>
			</p>
		</section>
	<?php endforeach; ?>
</div>
