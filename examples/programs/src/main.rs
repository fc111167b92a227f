fn main() {
    println!("12.42");
}
