<?php
/**
 * A room, its sub-rooms and its threads.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

$of_room    = $args['room'];
$of_heading = $args['embedded'] ? 'h2' : 'h1';

OF_Template::part( 'top', $args );
?>
<header class="of-hero" style="--of-room:<?php echo esc_attr( $of_room['color'] ); ?>">
	<?php OF_Template::part( 'room-icon', $args ); ?>
	<div>
		<<?php echo tag_escape( $of_heading ); ?> class="of-title" dir="auto">
			<?php echo esc_textarea( $of_room['name'] ); ?>
		</<?php echo tag_escape( $of_heading ); ?>>
		<?php if ( '' !== $of_room['description'] ) : ?>
			<p dir="auto"><?php echo esc_textarea( $of_room['description'] ); ?></p>
		<?php endif; ?>
	</div>
	<a class="of-tool" href="<?php echo esc_url( $args['feed_url'] ); ?>" aria-label="<?php esc_attr_e( 'RSS feed of this room', 'oforum' ); ?>">
		<?php OF_Template::icon( 'feed' ); ?>
	</a>
</header>
<?php
OF_Template::part( 'rooms', $args );
OF_Template::part( 'toolbar', $args );
OF_Template::part( 'threads', $args );
